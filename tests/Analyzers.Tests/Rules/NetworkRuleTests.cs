using MConvex.Analysis.Declarations;
using static MConvex.Analyzers.Tests.Rules.RuleCheck;

namespace MConvex.Analyzers.Tests.Rules;

public class NetworkRuleTests
{
    private const string Ends = "(string? From, string? To) Town(string site) => (null, site);";
    private const string Balance = "[Balance(nameof(Sites))] " + Ends;
    private const string Grouping = "[GroupBy(nameof(Sites))] int Size(string site) => site.Length;";

    [Theory]
    [InlineData("MCX029", "[Group] int G => A + B; [Group] int H => B + C; [Group] int [|K|] => C + A;",
        "3 of them cross in a ring: 'G' crosses 'H' at 'B', 'H' crosses 'K' at 'C', 'K' crosses 'G' at 'A'")]
    [InlineData("MCX002", "[Balance([|nameof(A)|])] (int, int) Town(int a) => (0, 1);", "not a collection")]
    [InlineData("MCX002", "[Keys([|nameof(Sites)|])] string[] All => [];", "not a grouping or balance")]
    [InlineData("MCX002", Balance + "[GroupBy([|nameof(Town)|])] int G(string town) => 1;", "not a collection or")]
    [InlineData(
        "MCX002",
        Grouping + "[RunningTotal(nameof(Sites), Per = [|nameof(A)|])] Bounds R(string s) => default;",
        "names 'A', which is not a grouping of 'Sites'. Name one of 'Size'")]
    [InlineData("MCX003", "[Balance(nameof(Sites))] string [|Town|](string site) => site;", "(TKey? From, TKey? To)")]
    [InlineData("MCX003", "[Balance(nameof(Sites))] (int, long) [|Town|](string site) => (0, 1);", "(TKey? From")]
    [InlineData("MCX003", "[Balance(nameof(Sites))] (int To, int From) [|Town|](string s) => (0, 1);", "in that order")]
    [InlineData("MCX003", Grouping + "[Keys(nameof(Size))] string[] [|All|] => [];", "an IEnumerable<int>")]
    [InlineData(
        "MCX023",
        Balance + "[[|Balance(nameof(Sites))|]] (int, int) Zone(string s) => (0, 1);",
        "only one key")]
    public Task A_fault(string id, string members, string message) =>
        AssertFault(id, Model(members, "NetworkConvex"), message);

    [Theory]
    [InlineData("LaminarConvex")]
    [InlineData("SeparableConvex")]
    public Task A_balance_outside_a_network(string kind) =>
        AssertFault("MCX030", Model("[[|Balance(nameof(Sites))|]] " + Ends, kind), "Mark 'Plan' [NetworkConvex]");

    [Theory]
    [InlineData("NetworkConvex", Grouping + "[GroupBy(nameof(Sites))] char Letter(string site) => site[0];")]
    [InlineData("NetworkConvex", "[Group] int G => A + B; [Group] int H => B + C; [Group] int All => G + C;")]
    [InlineData("LaminarConvex", Grouping + "[Keys(nameof(Size))] List<int> Sizes => [];")]
    [InlineData("LaminarConvex",
        Grouping + "[RunningTotal(nameof(Sites), Per = nameof(Size))] Bounds R(string site) => default;")]
    public async Task Valid_and_with_no_advice_on_groupings(string kind, string members)
    {
        await AssertValid(Model(members, kind));
        Assert.DoesNotContain((await Of(Model(members, kind))).Reported, found => found.Id is "MCX009");
    }

    [Fact]
    public void Random_groups_have_an_odd_ring_exactly_when_no_split_exists_and_ranges_hold_every_solution()
    {
        var random = new Random(2);
        var rings = 0;
        for (var round = 0; round < 200; round++)
        {
            // A group is a mask of five elements, each of which is 0 or 1.
            int[] masks = [.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => random.Next(1, 32))];
            int[] limits = [.. masks.Select(_ => random.Next(1, 4))];
            var model = Read(masks, limits);

            var ring = GroupCrossings.OddRing(model);

            Assert.Equal(CanSplit(masks), ring is null);
            if (ring is not null)
            {
                rings++;
                Assert.Equal(1, ring.Distinct().Count() % 2);
                Assert.All(
                    ring.Zip([.. ring.Skip(1), ring[0]]),
                    pair => Assert.True(GroupCrossings.Cross(pair.First, pair.Second)));
            }

            var solutions = Enumerable.Range(0, 32)
                .Where(taken => masks.Zip(limits).All(group => int.PopCount(taken & group.First) <= group.Second));
            foreach (var (index, mask) in masks.Index())
            {
                var range = model.Ranges[model.Find($"G{index}")!];
                Assert.All(
                    solutions, taken => Assert.InRange(int.PopCount(taken & mask), range.Min!.Value, range.Max!.Value));
            }
        }

        Assert.InRange(rings, 20, 180);
    }

    private static bool CanSplit(int[] masks) => Enumerable.Range(0, 1 << masks.Length).Any(sides =>
        masks.Index().GroupBy(group => (sides >> group.Index) & 1, group => group.Item).All(family =>
            family.All(left => family.All(right => new[] { 0, left, right }.Contains(left & right)))));

    private static ModelDeclaration Read(int[] masks, int[] limits)
    {
        var elements = Enumerable.Range(0, 5).Select(bit => $"[Element(0, 1)] int E{bit};");
        var groups = masks.Select((mask, index) => $"[Group(Max = {limits[index]})] int G{index} => "
            + string.Join(" + ", Enumerable.Range(0, 5).Where(bit => (mask >> bit) % 2 is 1)
                .Select(bit => $"E{bit}")) + ";");
        var compilation = TestCompiler.Compile(
            $"[NetworkConvex] partial class Plan {{ {string.Concat(elements.Concat(groups))} }}", Usings);
        return ModelDeclaration.Read(compilation.GetTypeByMetadataName("Plan")!, compilation, default)!;
    }
}
