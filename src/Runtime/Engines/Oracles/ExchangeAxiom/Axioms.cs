using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Oracles.ExchangeAxiom;

/// <summary>Something that is wrong with an oracle.</summary>
internal sealed record Fault(string Message, ExchangeViolation? Violation = null);

/// <summary>The two things that solvers assume of an oracle, each tested at given solutions.</summary>
internal sealed class Axioms<TCost>(CheckedOracle<IOracle<TCost>, TCost> oracle, Func<long[], TCost?> costOf)
    where TCost : struct, INumber<TCost>
{
    public long PairsChecked { get; private set; }

    /// <summary>Tests the exchange axiom for those of the elements of which x has more than y.</summary>
    public Fault? CheckExchanges(long[] x, long[] y, IEnumerable<int> elements)
    {
        oracle.Context.Checkpoint();
        PairsChecked++;
        var costOfX = costOf(x);
        var costOfY = costOf(y);
        foreach (var u in elements)
        {
            if (x[u] > y[u] && !CanHandOver(u))
                return Violation(x, y, u);
        }

        return null;

        bool CanHandOver(int u)
        {
            for (var v = Transition.Outside; v < x.Length; v++)
            {
                if ((v == Transition.Outside || x[v] < y[v])
                    && Change(x, costOfX, new(u, v), 1) is { } given
                    && given + Change(y, costOfY, new(v, u), 1) is { } rise
                    && !oracle.Context.Refutes(rise with { Amount = -rise.Amount }))
                    return true;
            }

            return false;
        }
    }

    /// <summary>
    /// Tests that the oracle's cost of a transition within the ranges is the change in its evaluation.
    /// </summary>
    public Fault? CheckTransition(long[] x, Transition transition, long units)
    {
        var (leaving, entering) = transition;
        if (leaving == entering
            || (leaving != Transition.Outside && x[leaving] - oracle.Min[leaving] < units)
            || (entering != Transition.Outside && oracle.Max[entering] - x[entering] < units))
            return null;

        var cost = costOf(x).GetValueOrDefault();
        var claimed = oracle.TransitionCost(x, transition, units);
        var actual = Change(x, cost, transition, units);

        // A small change can vanish in the rounding of a large total.
        var rounding = new CostChange<TCost> { Scale = Costs<TCost>.ScaleOf(TCost.Zero, cost) };
        var agree = claimed - actual + rounding is { } error
            ? !oracle.Context.Refutes(error with { Amount = -TCost.Abs(error.Amount) })
            : claimed is null && actual is null;
        return agree ? null : new Fault(
            $"TransitionCost gives {Describe(claimed)} for {oracle.GroundSet.Describe(transition)} "
            + $"(units: {Text.Number(units)}) at ({Allocation.Of(oracle.GroundSet, x)}), "
            + $"but by Evaluate it is {Describe(actual)}.");
    }

    private static string Describe(CostChange<TCost>? change) =>
        change is { } known ? Text.Number(known.Amount) : "null";

    private CostChange<TCost>? Change(long[] point, TCost? before, Transition transition, long units)
    {
        // The point is moved and put back, which saves a copy for each pair.
        transition.ApplyTo(point, units);
        var after = costOf(point);
        transition.ApplyTo(point, -units);
        return before is null || after is null ? null : new CostChange<TCost>(before.Value, after.Value);
    }

    private Fault Violation(long[] x, long[] y, int u)
    {
        var violation = new ExchangeViolation(
            Allocation.Of(oracle.GroundSet, x), Allocation.Of(oracle.GroundSet, y), u);
        return new Fault(
            $"The function is not M♮-convex. x = ({violation.X}) and y = ({violation.Y}) are feasible, but if x "
            + $"hands y a unit of '{oracle.GroundSet.NameOf(u)}', for nothing or for a unit of which y has more, they "
            + "cost more together or one is not feasible.",
            violation);
    }
}
