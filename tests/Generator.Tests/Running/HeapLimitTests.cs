using System.Diagnostics;

namespace MConvex.Generator.Tests.Running;

public class HeapLimitTests
{
    [Theory]
    [InlineData("2", "19999998", "bush", "Refused: A front of 10,000,000 points needs about")]
    [InlineData("5000000", "2", "bush", "Refused: Solving for all of 'Items' needs about")]
    [InlineData("600000", "2", "chain", "Refused: ")]
    [InlineData("100000", "20", "ranks", "Refused: The front against 50 ranks needs about")]
    [InlineData("2", "200000", "bush", "Solved: 0")]
    public void Under_512_MB_too_large_a_job_is_refused(string items, string range, string shape, string expected) =>
        Assert.StartsWith(expected, Run(512, items, range, shape), StringComparison.Ordinal);

    // The sizes run out at different stages: in making the problem, in setting out, and in the search.
    [Theory]
    [InlineData("1000000", "1", "graph")]
    [InlineData("3000", "1", "graph ranks")]
    [InlineData("300000", "1", "intersection")]
    [InlineData("1000", "50000", "oracle")]
    [InlineData("1000", "2000", "oracle")]
    [InlineData("2000", "1", "oracle ranks")]
    [InlineData("1000", "2000", "oracle pair")]
    [InlineData("1000", "5000", "exchange check")]
    public void Under_32_MB_matroids_and_oracles_are_refused(string items, string range, string shape) =>
        Assert.StartsWith("Refused: ", Run(32, items, range, shape), StringComparison.Ordinal);

    private static string Run(long megabytes, params string[] arguments)
    {
        var start =
            new ProcessStartInfo(Dotnet.Host, [Path.Combine(AppContext.BaseDirectory, "LargeJob.dll"), .. arguments]);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"0x{megabytes << 20:X}";
        return Dotnet.Run(start).Succeeded();
    }
}
