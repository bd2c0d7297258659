using MConvex.Tests.Oracles;

namespace MConvex.Tests.Matroids;

public sealed class MatroidInputTests
{
    private static readonly string[] Fruit = ["apple", "fig", "pear"];

    [Fact]
    public void Disconnected_graph_names_two_vertices_but_has_spanning_forests()
    {
        var graph = Matroid.Graphic(["AB", "CD"], edge => edge[0], edge => edge[1]);
        Fails<InfeasibleException>("The graph has no spanning tree: no path joins 'A' and 'C'.", graph.SpanningTrees);
        Assert.Equal("Cost 2: A – B and C – D", graph.Bases().WithCost(_ => 1).Minimize().ToString());
    }

    [Fact]
    public void Vertex_without_an_edge_is_cut_off() => Fails<InfeasibleException>(
        "no path joins 'A' and 'Z'",
        Matroid.Graphic(["AB"], edge => edge[0], edge => edge[1], vertices: "ZA").SpanningTrees);

    [Fact]
    public void Empty_graph_has_the_empty_tree() => Assert.Equal(
        "Cost 0: nothing",
        Matroid.Graphic<string, char>([], edge => edge[0], edge => edge[1])
            .SpanningTrees().WithCost(_ => 1).Minimize().ToString());

    [Fact]
    public void Null_is_refused_with_its_place()
    {
        Fails<ArgumentNullException>("'items'", () => Matroid.Uniform<string>(null!, 1));
        Fails<ArgumentException>("items[1] is null.", () => Matroid.Uniform(["a", null], 1));
        Fails<InvalidModelException>(
            "The edge 'apple' has null for a vertex.",
            () => Matroid.Graphic<string, string>(Fruit, name => name, _ => null!));
        Fails<InvalidModelException>(
            "'apple' has null for a slot.", () => Matroid.Transversal<string, int>(Fruit, _ => null!));
    }

    [Theory]
    [InlineData(double.NaN, "'fig' costs NaN.")]
    [InlineData(double.PositiveInfinity, "'fig' costs Infinity.")]
    public void Cost_must_be_finite(double cost, string message) =>
        Fails<InvalidModelException>(
            message, () => Matroid.Uniform(Fruit, 1).Bases().WithCost(name => name == "fig" ? cost : 1));

    [Fact]
    public void Function_that_throws_names_its_item() => Fails<InvalidModelException>(
        "'cost' for 'fig' threw IndexOutOfRangeException",
        () => Matroid.Uniform(Fruit, 1).Bases().WithCost(name => (long)name[3]));

    [Fact]
    public void Total_that_leaves_its_type_overflows() => Fails<OverflowException>(
        "The total cost of the chosen items overflows.",
        () => Matroid.Uniform(Fruit, 2).Bases().WithCost(_ => long.MaxValue).Minimize());

    [Fact]
    public void Huge_cost_leaves_no_rounding_behind() => Assert.Equal(
        [-1e18, 0.75],
        Matroid.Uniform([-1e18, 0.25, 0.5], 2).Bases().WithCost(cost => cost, cost => cost < 0)
            .ParetoFront().Select(point => point.Cost));

    [Fact]
    public void Impossible_sizes_are_refused()
    {
        Fails<InfeasibleException>(
            "No choice has a size in 3..3: the rule allows from 0 to 2 of the 3 items.",
            () => Matroid.Uniform(Fruit, 2).IndependentSets(Bounds.Exactly(3)));
        Fails<ArgumentOutOfRangeException>("'atMost'", () => Matroid.Uniform(Fruit, -1));
        Fails<InvalidModelException>(
            "The group 'a' has the limit -1.", () => Matroid.Partition(Fruit, name => name[0], _ => -1));
    }

    [Fact]
    public void Item_with_a_null_group_is_under_no_limit() => Assert.Equal(
        ["apple", "pear"],
        Matroid.Partition(Fruit, name => name == "fig" ? "dried" : null, _ => 0).Bases().WithCost(_ => 1).Minimize()
            .Solution);

    [Fact]
    public void Algorithm_that_does_not_apply_lists_those_that_do() => Fails<ArgumentException>(
        "SwapSequence, FullScan, TargetedScan",
        () => Matroid.Uniform(Fruit, 1).Bases().WithCost(_ => 1, _ => true)
            .ParetoFront(new() { Algorithm = Algorithm.Tree }));

    [Fact]
    public void Selection_of_another_matroid_cannot_be_assigned() => Fails<ArgumentException>(
        "another matroid",
        () => Matroid.Transversal(Fruit, name => name)
            .Assign(Matroid.Uniform(Fruit, 1).Bases().WithCost(_ => 1).Minimize().Solution));

    [Fact]
    public void Weight_limit_is_no_matroid() => Fails<InvalidModelException>(
        "it allows {'apple'} and {'fig' and 'pear'}, but the first can take no item from the second",
        () => Matroid.FromIndependenceTest(Fruit, set => set.Sum(name => name.Length) <= 7));

    [Fact]
    public void Test_must_allow_the_empty_set() =>
        Fails<InvalidModelException>(
            "it refuses the empty set", () => Matroid.FromIndependenceTest(Fruit, set => set.Count == 2));

    // The test behaves during the spot check, so that it is the solvers that meet the fault.
    [Fact]
    public void Test_that_is_no_matroid_gives_an_error_or_allowed_sets() => Seeds.ForEach(300, random =>
    {
        var refused = new HashSet<int>();
        var matroid = Matroid.FromIndependenceTest(Enumerable.Range(0, 8), Allows);
        refused.UnionWith(RandomFunctions.Draw(random.Next(40), () => random.Next(1, 256)));
        var costs = RandomFunctions.Draw(8, () => random.Next(-9, 9));
        var problem = matroid.IndependentSets(Bounds.AtLeast(random.Next(5)))
            .WithCost(item => costs[item], RandomFunctions.Counted(random, 8), RandomFunctions.Ranks(random, 8));

        Check(() => [problem.Minimize().Solution]);
        Check(() => problem.ParetoFront().Select(point => point.Solution));
        Check(() => problem.LexicographicFront().Select(point => point.Solution));

        bool Allows(IReadOnlyList<int> set) => set.Count <= 4 && !refused.Contains(set.Sum(item => 1 << item));

        void Check(Func<IEnumerable<Selection<int>>> solve)
        {
            var failure = Record.Exception(() => Assert.All(solve(), set => Assert.True(Allows(set))));
            Assert.True(failure is null or InvalidModelException, failure?.ToString());
        }
    });

    private static void Fails<TException>(string message, Func<object> action)
        where TException : Exception => Assert.Contains(message, Assert.Throws<TException>(action).Message);
}
