namespace MConvex.Samples.Tests.Docs.Recipes;

public sealed record Server(string Rack, double Size);

public sealed record Office(long People);

[LaminarConvex]
public partial class Servers(Server[] servers, int jobs)
{
    [Elements] public Server[] All { get; } = servers;
    [Total] public int Jobs { get; } = jobs;

    [GroupBy(nameof(All))] static string Rack(Server server) => server.Rack;
    [Bounds(nameof(Rack))] static Bounds Power => Bounds.AtMost(6);

    // begin-snippet: cookbook-fullest
    // Minimises the greatest jobs / Size.
    [Cost(nameof(All))] static double Fullness(Server server, long jobs) => jobs * (jobs + 1.0) / server.Size;
    // end-snippet
}

[SeparableConvex]
public partial class Offices(Office[] offices, int staff)
{
    [Elements] public Office[] All { get; } = offices;
    [Total] public int Staff { get; } = staff;

    // begin-snippet: cookbook-busiest
    // Minimises the greatest People / staff.
    [Cost(nameof(All))] static double Ease(Office office, long staff) => staff * (staff - 1.0) / office.People;
    // end-snippet
}

public sealed class WorstLoadTests
{
    private readonly Random random = new(1);

    [Fact]
    public void The_fullest_server_is_as_empty_as_it_can_be()
    {
        for (var trial = 0; trial < 100; trial++)
        {
            var servers = "AABB".Select(rack => new Server($"{rack}", random.Next(1, 20))).ToArray();
            var jobs = random.Next(13);
            var splits = new Enumeration<double>([.. servers.Select(_ => (0L, 6L))], split =>
                split.Sum() == jobs && split[..2].Sum() <= 6 && split[2..].Sum() <= 6 ? Fullest(split) : null);
            Assert.Equal(splits.Minimum, Fullest(new Servers(servers, jobs).Minimize().Amounts));

            double Fullest(IReadOnlyList<long> split) => servers.Select((server, at) => split[at] / server.Size).Max();
        }
    }

    [Fact]
    public void The_busiest_office_is_as_quiet_as_it_can_be()
    {
        for (var trial = 0; trial < 100; trial++)
        {
            var offices = Enumerable.Range(0, 3).Select(_ => new Office(random.Next(1, 100))).ToArray();
            var staff = random.Next(3, 13);
            var splits = new Enumeration<double>(
                [.. offices.Select(_ => (1L, 10L))], split => split.Sum() == staff ? Busiest(split) : null);
            Assert.Equal(splits.Minimum, Busiest(new Offices(offices, staff).Minimize().Amounts));

            double Busiest(IReadOnlyList<long> split) =>
                offices.Select((office, at) => office.People / (double)split[at]).Max();
        }
    }

    [Fact]
    public void The_least_mean_caseload_is_not_the_least_worst()
    {
        Assert.Equal([3, 1], new House([new("A", 18), new("B", 10)], 4).Minimize().Amounts);
        Assert.Equal([2, 2], new Offices([new(18), new(10)], 4).Minimize().Amounts);
    }
}
