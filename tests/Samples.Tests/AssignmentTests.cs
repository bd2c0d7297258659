namespace MConvex.Samples.Tests;

public sealed class AssignmentTests
{
    [Fact]
    public void Crew_is_convex_and_its_front_ends_with_no_contractor()
    {
        var lines = BuiltSample.Run("Assignment").Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.StartsWith("The function is M♮-convex", lines[0]);
        Assert.Equal(
            ["205 3", "230 2", "255 1", "355 0"],
            lines.Skip(2)
                .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(2))));
    }
}
