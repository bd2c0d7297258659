using MConvex.Generator.Reuse;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Tests.Compiling;

/// <summary>A model keeps its plan across edits, but never one that a fresh build would not make.</summary>
public class ReuseTests
{
    private static readonly string[] Files =
    [
        "namespace Shops { /* beside */ }",
        """
        namespace Shops;

        [LaminarConvex] public partial class Plan : Base
        {
            [Element(0, Limits.Most), Counted] public int Vans { get; set; }
            [Elements] public Shop[] Shops = [];
            [Cost(nameof(Vans))] static long Fuel(int vans) => Tariff.Of(vans) + Math.Abs(vans - 3L) + 2.Times(vans);
            [Cost(nameof(Shops))] static long Rent(Shop shop, long rooms) => shop.Rate * rooms * rooms;
        }
        """,
        "global using System; global using MConvex; global using Rate = long;",
        "static class Limits { public const int Most = Deeper.Most; }",
        "static class Deeper { public const int Most = 9; }",
        "static class Tariff { public static long Of(int units) => 5L * units; }",
        "static class Arithmetic { public static long Times(this int factor, int units) => 1L * factor * units; }",
        "public class Shop { public Rate Rate { get; init; } }",
        "public abstract class Base { }",
        "namespace Shops { public partial class Plan { /* part */ } }",
        "class Derived : Shops.Plan { /* derived */ }",
        "class Service { int Count(Shops.Plan plan) => 1; }",
    ];

    [Theory]
    [InlineData("Most = 9", "Most = 8")]
    [InlineData("5L * units", "-5L * units * units")]
    [InlineData("1L * factor * units", "-1L * factor * units * units")]
    [InlineData("Rate = long", "Rate = int")]
    [InlineData("public Rate Rate", "public string Name => \"\"; public Rate Rate")]
    [InlineData("class Shop {", "class Store {")]
    [InlineData("class Base { }", "class Base { [Total] protected int All => 4; }")]
    [InlineData("/* part */", "[Element(0, 1)] public int Bikes;")]
    [InlineData("/* beside */", "static class Math { public static long Abs(long x) => -x * x; }")]
    [InlineData("/* beside */", "namespace Math { }")]
    [InlineData("/* beside */", "static class Closer { public static long Times(this int n, int x) => -1L * x * x; }")]
    [InlineData("/* beside */", "class CountedAttribute : Attribute;")]
    [InlineData("/* derived */", "public int ParetoCorners;")]
    [InlineData("/* beside */", "class PLAN;")]
    public void An_edit_that_bears_on_a_model_gives_what_a_fresh_build_does(string before, string after)
    {
        // An unrelated edit comes first, so that the plan has already been carried over once.
        var first = TestCompiler.Compile(Files);
        var second = Edit(first, "=> 1;", "=> 2;");
        var third = Edit(second, before, after);
        var driver = Build.Driver(first).RunGenerators(first).RunGenerators(second);

        var expected = Output(Build.Driver(third).RunGenerators(third));

        Assert.NotEqual(expected, Output(driver));
        Assert.Equal(expected, Output(driver.RunGenerators(third)));
        Assert.Equal(Output(driver), Output(driver.RunGenerators(second)));
    }

    [Fact]
    public void A_broken_model_reports_itself_once_another_file_names_its_solution()
    {
        var first = Edit(TestCompiler.Compile(Files), "[Elements]", "[Total]");
        var second = Edit(first, "Shops.Plan plan", "Shops.Plan.Solution plan");

        var driver = Build.Driver(first).RunGenerators(first);

        Assert.Empty(driver.GetRunResult().Diagnostics);
        Assert.Contains(driver.RunGenerators(second).GetRunResult().Diagnostics, found => found.Id is "MCX003");
    }

    [Fact]
    public void Only_a_change_in_reach_of_a_model_makes_a_new_plan()
    {
        var cache = new PlanCache<int>();
        var plans = 0;
        var first = TestCompiler.Compile(Files);
        var model = first.SyntaxTrees[1].GetRoot();
        var renamed = Edit(first, "class Service { int Count", "class Servant { int Total");
        var inReach = Edit(renamed, "Most = 9", "Most = 8");
        var withFewerReferences = inReach.RemoveReferences(inReach.References.First());
        Compilation[] states = [first, renamed, inReach, withFewerReferences];

        Assert.Equal([1, 1, 2, 3], Array.ConvertAll(states, state => cache.Get(model, state, () => ++plans)));
    }

    private static CSharpCompilation Edit(CSharpCompilation compilation, string before, string after)
    {
        var tree = compilation.SyntaxTrees.Single(file => file.ToString().Contains(before, StringComparison.Ordinal));
        var text = tree.ToString().Replace(before, after);
        return compilation.ReplaceSyntaxTree(
            tree, CSharpSyntaxTree.ParseText(text, TestCompiler.ParseOptions, tree.FilePath));
    }

    private static string Output(GeneratorDriver driver) =>
        string.Concat(driver.GetRunResult().GeneratedTrees.Select(tree => tree.FilePath + tree));
}
