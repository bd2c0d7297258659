namespace MConvex.Samples.Tests;

public sealed class BikeShareTests
{
    [Fact]
    public void The_front_ends_on_spare_ground_and_then_on_parking()
    {
        var output = BuiltSample.Run("BikeShare").Succeeded();
        Assert.Matches(@"Cost +Park +Pavement +Parking +Change\n", output);

        // Spare ground holds 12 + 18 + 10 of the 90 docks, and parking has room for the other 50.
        Assert.Matches(@"^ *[\d,.]+ +0 +0 +50 ", output.TrimEnd().Split('\n')[^1]);
    }
}
