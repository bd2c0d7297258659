using System.Numerics;
using MConvex.CompilerServices;

namespace MConvex.Tests.Support;

/// <summary>
/// Two elements that share a total, bound as generated code binds them, with any claim about their costs.
/// </summary>
internal sealed record TwoElements<TCost>(long Max, long Total, Func<long, TCost> First, Func<long, TCost> Second)
    where TCost : struct, INumber<TCost>
{
    public long Min { get; init; }

    public Proof FirstProof { get; init; } = Proof.Proved;

    public Proof SecondProof { get; init; } = Proof.Proved;

    public bool UsesFloat { get; init; }

    public string? BrokenCondition { get; init; }

    public TCost LeastByEnumeration() => Splits().Min(CostAt);

    public IEnumerable<long> Splits()
    {
        for (var first = Math.Max(Min, Total - Max); first <= Math.Min(Max, Total - Min); first++)
            yield return first;
    }

    public TCost CostAt(long first) => First(first) + Second(Total - first);

    public Problem<TCost, Allocation> Build()
    {
        var tree = new TreeBuilder();
        var first = tree.Element("A", new(Min, Max));
        var second = tree.Element("B", new(Min, Max));
        tree.Count(first);
        tree.Total("Total", () => Bounds.Exactly(Total));
        tree.Cost(first, "CostA", FirstProof);
        if (UsesFloat)
            tree.LastCostUsesFloat();
        tree.Cost(second, "CostB", SecondProof);
        if (UsesFloat)
            tree.LastCostUsesFloat();
        return tree.Bind<Terms, TCost>(new(this)).CreateProblem(function => function, amounts => amounts);
    }

    private readonly struct Terms(TwoElements<TCost> model) : ITerms<TCost>
    {
        public TCost Cost(int term, int item, long amount) => term == 0 ? model.First(amount) : model.Second(amount);

        public string? BrokenCondition(int term, int item, long min, long max) => model.BrokenCondition;

        public bool Fits(int term, int item, long min, long max) => true;
    }
}
