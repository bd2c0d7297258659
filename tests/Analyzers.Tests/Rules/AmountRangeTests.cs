using MConvex.Analysis.Declarations;

namespace MConvex.Analyzers.Tests.Rules;

public class AmountRangeTests
{
    [Theory]
    [InlineData("[Element(-2, 5)] int X;", -2L, 5L, true)]
    [InlineData("[Element] int X; [Total] int T;", 0L, null, false)]
    [InlineData("[Element] int X; [Total] const int T = 10;", 0L, 9L, true)]
    [InlineData("[Element] int X; [Bounds(nameof(X))] Bounds L;", null, null, false)]
    [InlineData("[Element(0, 9)] int X; [Bounds(nameof(X))] Bounds L;", 0L, 9L, false)]
    [InlineData("[Element] int X; [Group(Min = 6, Max = 7)] int G => X + C;", 2L, 6L, true)]
    [InlineData("[Group(Max = 11)] int X => A + B;", 0L, 11L, true)]
    [InlineData("[Group] int X => A + B; [Bounds(nameof(A))] Bounds L;", 0L, 14L, false)]
    [InlineData("[Elements] int[] X;", 0L, null, false)]
    [InlineData("[GroupBy(nameof(Sites))] int X(string s) => 1;", 0L, null, false)]
    [InlineData("[GroupBy(nameof(Sites))] int X(string s) => 1; [Bounds(nameof(Sites))] Bounds L;", null, null, false)]
    [InlineData("[RunningTotal(nameof(Sites))] Bounds X(string s) => default;", 0L, null, false)]
    [InlineData("[Balance(nameof(Sites))] (int, int) X(string s) => (0, 1);", null, null, false)]
    [InlineData("[Element] bool X;", 0L, 1L, true)]
    [InlineData("[Total] int X;", 1L, null, false)]
    public void A_cost_gets_the_range_of_its_target(string members, long? min, long? max, bool isDeclared)
    {
        var cost = Read(RuleCheck.Model(members + " [Cost(nameof(X))] long F(long x) => x;")).Costs.Single();

        Assert.Equal(new AmountRange(min, max, isDeclared), cost.Range);
    }

    [Fact]
    public void Ranges_are_exactly_what_enumeration_reaches()
    {
        var random = new Random(7);
        for (var round = 0; round < 150; round++)
        {
            var (inner, outer) = (random.Next(0, 10), random.Next(1, 14));
            var (innerMax, outerMax) = (inner + random.Next(6), outer + random.Next(6));
            var points = (from a in Enumerable.Range(0, 9)
                          from b in Enumerable.Range(0, 7)
                          from c in Enumerable.Range(1, 4)
                          where a + b >= inner && a + b <= innerMax && a + b + c >= outer && a + b + c <= outerMax
                          select new Dictionary<string, int>
                          {
                              ["A"] = a,
                              ["B"] = b,
                              ["C"] = c,
                              ["G"] = a + b,
                              ["H"] = a + b + c,
                          }).ToList();
            var model = Read(RuleCheck.Model($"""
                [Group(Min = {outer}, Max = {outerMax})] int H => A + C + B;
                [Group(Min = {inner}, Max = {innerMax})] int G => A + B;
                """));

            Assert.Equal(points.Count is 0, model.Sums.Any(sum => model.Ranges[sum].IsEmpty));
            foreach (var name in points.Take(1).SelectMany(point => point.Keys))
            {
                var reached = new Interval(points.Min(point => point[name]), points.Max(point => point[name]));
                Assert.Equal(reached, model.Ranges[model.Find(name)!]);
            }
        }
    }

    private static ModelDeclaration Read(string source)
    {
        var compilation = TestCompiler.Compile(source, RuleCheck.Usings);
        return ModelDeclaration.Read(compilation.GetTypeByMetadataName("Plan")!, compilation, default)!;
    }
}
