namespace MConvex.Samples.Tests;

public sealed class BikeShareTests
{
    [Fact]
    public void The_front_ends_on_spare_ground_and_then_on_parking()
    {
        var output = BuiltSample.Run("BikeShare").Succeeded();
        Assert.Matches(@"Cost +Park +Pavement +Parking +Change\n", output);

        // Spare ground holds 12 + 18 + 10 of the 90 docks, and parking has room for the other 50.
        Assert.Matches(@"^ *[\d,.]+ +0 +0 +50 ", output.TrimEnd().Split('\n')[^2]);
    }

    [Fact]
    public void Two_Unicode_forms_of_a_name_are_one_district()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(
            "in.csv", "Station,District,Trips,Room,Ground\nA,Caf\u00E9,900,20,Spare\nB,Cafe\u0301,10,20,Spare");
        var output = BuiltSample.Run("BikeShare", path, "--docks", "20", "--least", "10").Succeeded();
        Assert.Contains("Stations by district: Caf\u00E9 2.", output);
        Assert.Matches(@"\n *160 ", output);
    }
}
