using System.Diagnostics;

namespace MConvex.Generator.Tests.Running;

public class HeapLimitTests
{
    [Theory]
    [InlineData("2", "19999998", "bush", "Refused: A front of 10,000,000 points needs about")]
    [InlineData("5000000", "2", "bush", "Refused: Solving for all of 'Items' needs about")]
    [InlineData("600000", "2", "chain", "Refused: ")]
    [InlineData("100000", "20", "ranks", "Refused: ")]
    [InlineData("8000000", "1", "graph", "Refused: ")]
    [InlineData("2", "200000", "bush", "Solved: 0")]
    public void Under_512_MB_too_large_a_job_is_refused(string items, string range, string shape, string expected)
    {
        var job = Path.Combine(AppContext.BaseDirectory, "LargeJob.dll");
        var start = new ProcessStartInfo(Dotnet.Host, [job, items, range, shape]);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x20000000";

        Assert.StartsWith(expected, Dotnet.Run(start).Succeeded(), StringComparison.Ordinal);
    }
}
