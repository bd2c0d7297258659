using System.Text.RegularExpressions;

namespace MConvex.Samples.Tests;

public sealed class HighwaysTests
{
    private const string Two = "* Comment\nA, NO[1,2]10\nB, SO[1,2]20\n";

    [Fact]
    public void Its_own_towns_give_both_fronts()
    {
        var output = BuiltSample.Run("Highways").Succeeded();
        Assert.Equal([(490, 5), (502, 4), (518, 3), (553, 2)], Points(output));
        Assert.Contains("Rank 1  Rank 2  Rank 3", output);
    }

    [SkippableFact]
    public void The_128_cities_give_the_known_front()
    {
        var points = Points(BuiltSample.Run("Highways", Repository.PublicData("miles.dat")).Succeeded());
        Assert.Equal(14, points.Length);
        Assert.Equal(
            [(16_598, 58), (16_622, 55), (16_804, 50), (17_129, 45)], [points[0], points[3], points[8], points[13]]);
    }

    [SkippableFact]
    public void The_128_cities_give_the_same_front_by_algorithm_2()
    {
        var links = MileageTable.Read(Repository.PublicData("miles.dat"));
        var problem = Matroid.Graphic(links, link => link.From, link => link.To)
            .SpanningTrees().WithCost(link => link.Miles, link => link.CrossesBorder, link => link.Rank);
        var front = problem.ParetoFront();
        Assert.Null(problem.Verify(front).Failure);
        Assert.Equal(
            front.Select(point => point.Cost),
            problem.ParetoFront(new() { Algorithm = Algorithm.TargetedScan }).Select(point => point.Cost));
    }

    [Theory]
    [InlineData(Two + "12.5", "line 4: '12.5' is not a whole number of miles")]
    [InlineData(Two + "5 6", "line 4: B SO has more distances than there are cities before it")]
    [InlineData(Two + "5\nC, NO[1,2]30\n7\n", "line 5: C NO has distances to 1 of 2 earlier cities")]
    [InlineData(Two + "5\nA, NO[1,2]30\n7 8\n", "line 5: A NO is listed twice")]
    [InlineData(Two + "5\nC NO 30\n", "line 5: 'C NO 30' is no city")]
    [InlineData("A, NO[1,2]many", "line 1: 'many' is not a whole number of people")]
    [InlineData("", "must list at least two cities")]
    public void Malformed_file_names_the_line_and_the_cause(string text, string message)
    {
        using var folder = new ScratchFolder();
        Assert.Contains(message, BuiltSample.Run("Highways", folder.Write("miles.dat", text)).Refused());
    }

    /// <summary>The cost and count in each row of the first table.</summary>
    private static (int Miles, int Crossings)[] Points(string output) =>
    [
        .. Regex.Matches(output.Split("Miles against crossings")[0], @"^ *([\d,]+) +(\d+)", RegexOptions.Multiline)
            .Select(row => (Number(row.Groups[1]), Number(row.Groups[2]))),
    ];

    private static int Number(Group digits) => Convert.ToInt32(digits.Value.Replace(",", ""), null);
}
