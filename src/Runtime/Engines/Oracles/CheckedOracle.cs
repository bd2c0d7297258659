using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// An oracle as one solve uses it: its calls are counted, and its ranges, start and costs are validated.
/// </summary>
internal sealed class CheckedOracle<TOracle, TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    // Not readonly, so that calls on a struct oracle make no defensive copy.
    private TOracle oracle;

    public CheckedOracle(TOracle oracle, GroundSet groundSet, SolveContext context)
    {
        this.oracle = oracle;
        GroundSet = groundSet;
        Context = context;
        Min = new long[groundSet.ElementCount];
        Max = new long[groundSet.ElementCount];
        for (var element = 0; element < Min.Length; element++)
        {
            var range = oracle.RangeOf(element);
            Min[element] = range.Min ?? 0;
            Max[element] = range.Max ?? long.MaxValue;
            if (Min[element] < -Amounts.Limit || Max[element] > Amounts.Limit)
            {
                throw new InvalidModelException(
                    $"'{groundSet.NameOf(element)}' is unbounded: its range is {range}. "
                    + $"Give it limits within ±{Text.Number(Amounts.Limit)}.");
            }
        }
    }

    public GroundSet GroundSet { get; }

    public SolveContext Context { get; }

    public long[] Min { get; }

    public long[] Max { get; }

    /// <summary>The summed magnitudes of the terms at a solution, for an oracle that was made from a model.</summary>
    public Func<long[], double>? SizeOfTerms { get; init; }

    public bool IsZeroOne => FirstWideElement() < 0;

    /// <summary>Refuses to run an algorithm for 0/1 domains on wider ranges.</summary>
    public void RequireZeroOne(string algorithm)
    {
        if (FirstWideElement() is >= 0 and var element)
        {
            throw new InvalidModelException(
                $"{algorithm} needs every amount to be 0 or 1, but '{GroundSet.NameOf(element)}' has the range "
                + $"{new Bounds(Min[element], Max[element])}.");
        }
    }

    public long[] Start()
    {
        var start = new long[Min.Length];
        oracle.GetStart(start);
        if (FirstOutOfRange(start) is >= 0 and var element)
        {
            throw new InvalidModelException(
                $"The start gives '{GroundSet.NameOf(element)}' {Text.Number(start[element])}, outside its range "
                + $"{new Bounds(Min[element], Max[element])}. GetStart must write a feasible solution.");
        }

        return Evaluate(start) is not null ? start : throw new InvalidModelException(
            $"The start ({Allocation.Of(GroundSet, start)}) is outside the domain: Evaluate calls it infeasible. "
            + "GetStart must write a feasible solution.");
    }

    public TCost? Evaluate(ReadOnlySpan<long> amounts)
    {
        if (FirstOutOfRange(amounts) >= 0)
            return null;
        Context.CountEvaluations(1);
        var cost = oracle.Evaluate(amounts);
        return cost is { } value && IsAllowed(value, amounts, transition: null) ? value : null;
    }

    /// <summary>The cost of a solution that feasible transitions have led to.</summary>
    public TCost EvaluateReached(long[] amounts) => Evaluate(amounts) ?? throw new InvalidModelException(
        $"The oracle's TransitionCost led to {Allocation.Of(GroundSet, amounts)}, "
        + "but its Evaluate calls that infeasible.");

    public CostChange<TCost>? TransitionCost(ReadOnlySpan<long> amounts, Transition transition, long units)
    {
        Context.CountEvaluations(1);
        var change = oracle.TransitionCost(amounts, transition, units);
        return change is { } value && IsAllowed(value.Amount, amounts, transition) ? value : null;
    }

    private bool IsAllowed(TCost cost, ReadOnlySpan<long> amounts, Transition? transition)
    {
        // Positive infinity is another way to say that a solution is not feasible.
        if (TCost.IsFinite(cost) || TCost.IsPositiveInfinity(cost))
            return TCost.IsFinite(cost);
        var move = transition is { } made ? $" for {GroundSet.Describe(made)}" : "";
        throw new InvalidModelException(
            $"The oracle gives {Text.Number(cost)}{move} at {Allocation.Of(GroundSet, amounts.ToArray())}. "
            + "A cost must be a number, or null where the solution is not feasible.");
    }

    private int FirstWideElement()
    {
        for (var element = 0; element < Min.Length; element++)
        {
            if (Min[element] < 0 || Max[element] > 1)
                return element;
        }

        return -1;
    }

    private int FirstOutOfRange(ReadOnlySpan<long> amounts)
    {
        for (var element = 0; element < Min.Length; element++)
        {
            if (amounts[element] < Min[element] || amounts[element] > Max[element])
                return element;
        }

        return -1;
    }
}
