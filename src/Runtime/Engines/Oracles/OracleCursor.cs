using System.Numerics;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// A cursor that knows a function only through its oracle, so each search tries every pair of elements. It keeps to a
/// box, which starts as the oracle's ranges and which an algorithm shrinks as it rules amounts out.
/// </summary>
internal sealed class OracleCursor<TOracle, TCost> : Cursor<TCost>, IExchanger<TCost>
    where TOracle : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly CheckedOracle<TOracle, TCost> oracle;
    private readonly List<int> entering = [];

    /// <summary>Starts where the oracle says.</summary>
    public OracleCursor(CheckedOracle<TOracle, TCost> oracle, Objective objective)
        : this(oracle, objective, oracle.Start())
    {
    }

    private OracleCursor(CheckedOracle<TOracle, TCost> oracle, Objective objective, long[] point)
        : base(point, oracle.GroundSet, objective, oracle.Context)
    {
        this.oracle = oracle;
        Min = [.. oracle.Min];
        Max = [.. oracle.Max];
    }

    public int ElementCount => Point.Length;

    public long[] Min { get; }

    public long[] Max { get; }

    /// <summary>How many units a transition takes where no number is given.</summary>
    public long Stride { get; set; } = 1;

    /// <summary>Another cursor on the same solution, with the whole of the oracle's ranges as its box.</summary>
    public OracleCursor<TOracle, TCost> Fork() => new(oracle, Objective, [.. Point]);

    public void ResetBox()
    {
        oracle.Min.CopyTo(Min, 0);
        oracle.Max.CopyTo(Max, 0);
    }

    public bool CanLeave(int end, long units = 1) => end == Transition.Outside || Point[end] - Min[end] >= units;

    public bool CanEnter(int end, long units = 1) => end == Transition.Outside || Max[end] - Point[end] >= units;

    /// <summary>What a transition costs, or null if it leaves the box or the domain, or goes nowhere.</summary>
    public CostChange<TCost>? TryPrice(Transition transition) => TryPriceLongStep(transition, Stride);

    public CostChange<TCost>? TryPrice(Transition transition, long units) =>
        transition.Leaving != transition.Entering && CanLeave(transition.Leaving, units)
            && CanEnter(transition.Entering, units)
            ? oracle.TransitionCost(Point, transition, units)
            : null;

    /// <summary>
    /// A long step whose cost leaves the type has overshot. A unit step has not, so its overflow is reported.
    /// </summary>
    public CostChange<TCost>? TryPriceLongStep(Transition transition, long units)
    {
        try
        {
            return TryPrice(transition, units);
        }
        catch (OverflowException) when (units > 1)
        {
            return null;
        }
    }

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        entering.Clear();
        for (var end = Transition.Outside; end < ElementCount; end++)
        {
            if (Objective.CategoryOf(end) == enteringCategory && CanEnter(end))
                entering.Add(end);
        }

        transition = default;
        TCost? least = null;
        for (var leaving = Transition.Outside; leaving < ElementCount; leaving++)
        {
            if (Objective.CategoryOf(leaving) != leavingCategory || !CanLeave(leaving))
                continue;
            foreach (var end in entering)
            {
                if (TryPrice(new Transition(leaving, end)) is { } price
                    && (least is null || price.Amount < least.Value))
                {
                    least = price.Amount;
                    transition = new Transition(leaving, end);
                }
            }
        }

        return least is not null;
    }

    public override CostChange<TCost> Price(Transition transition) => TryPrice(transition)
        ?? throw new InvalidModelException(
            $"The oracle first allowed {GroundSet.Describe(transition)}, then refused it.");

    public override void Move(Transition transition) => Move(transition, Stride);

    public void Move(Transition transition, long units)
    {
        transition.ApplyTo(Point, units);
        Context.CountStep();
    }

    public override CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        var before = Evaluate();
        foreach (var (element, units) in deltas)
            Point[element] += units;
        Context.CountStep();
        return oracle.Evaluate(Point) is { } after ? new CostChange<TCost>(before, after) : null;
    }

    public override double SizeOfTerms() => oracle.SizeOfTerms?.Invoke(Point) ?? 0;

    public override TCost Evaluate() => oracle.EvaluateReached(Point);
}
