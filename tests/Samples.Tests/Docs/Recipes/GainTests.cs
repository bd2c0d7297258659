namespace MConvex.Samples.Tests.Docs.Recipes;

// begin-snippet: cookbook-gain
public sealed record Channel(double Audience, double Price);

[SeparableConvex]
public partial class Campaign(Channel[] channels, int slots)
{
    [Elements] public Channel[] Channels { get; } = channels;
    [Total] public Bounds Slots { get; } = Bounds.AtMost(slots);

    // Each advert reaches 30% of those whom the earlier ones missed.
    public static double Profit(Channel channel, long adverts) =>
        channel.Audience * (1 - Math.Pow(0.7, adverts)) - channel.Price * adverts;

    [Cost(nameof(Channels))] static double Loss(Channel channel, long adverts) => -Profit(channel, adverts);
}
// end-snippet

public sealed class GainTests
{
    [Fact]
    public void The_negative_of_the_cost_is_the_greatest_profit()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var channels = Enumerable.Range(0, 3).Select(_ => new Channel(random.Next(500), random.Next(40))).ToArray();
            var slots = random.Next(9);
            var plans = new Enumeration<double>([.. channels.Select(_ => (0L, 8L))], plan => plan.Sum() <= slots
                ? channels.Select((channel, at) => Campaign.Profit(channel, plan[at])).Sum()
                : null);
            Assert.Equal(
                plans.Feasible.Max(plan => plan.Cost), -new Campaign(channels, slots).Minimize().Cost, tolerance: 1e-9);
        }
    }
}
