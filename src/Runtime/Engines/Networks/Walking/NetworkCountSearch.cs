using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// Gets to any count by fixing the flow on its arc and solving again, in time logarithmic in the distance.
/// </summary>
internal sealed class NetworkCountSearch<TCost>(
    PreparedNetwork<TCost> model, long[] start, Func<FrontWalk<TCost>> startWalk)
    : CountSearch<TCost>(start, start[model.FirstCountArc], model.Context)
    where TCost : struct, INumber<TCost>
{
    // About what a few solves take.
    private const int MostStretchesPerArc = 4;

    private double sizeOfTerms;

    public override void MoveTowards(long count)
    {
        if (count == Count)
            return;
        var solution = SolveAt(Math.Clamp(count, -Amounts.Limit, Amounts.Limit));
        if (!solution.IsFeasible)
            solution = SolveAt(FarthestCount(isRising: count > Count));
        solution.Flow.CopyTo(Point, 0);
        Count = Point[model.FirstCountArc];
    }

    /// <summary>Each probe is a whole solve, so a walk first gets as near as it quickly can.</summary>
    public override void SpendUpTo(TCost budget)
    {
        var affordable = Count;
        if (!model.Domain.HasOverflowLimits)
            MoveTowards(Math.Min(affordable, WalkWithin(budget)));
        if (!IsWithin(budget))
            MoveTowards(affordable);
        base.SpendUpTo(budget);
    }

    public override TCost Evaluate()
    {
        model.RequireFitForAnswer(Point);
        return Probe();
    }

    protected override TCost Probe() => model.Terms.Total(Point, out sizeOfTerms);

    protected override double SizeOfTerms() => sizeOfTerms;

    private long WalkWithin(TCost budget)
    {
        var walk = startWalk();
        var count = walk.Counts[0];
        var cost = walk.Cost;
        try
        {
            for (var left = (long)MostStretchesPerArc * Point.Length; left > 0 && walk.MoveStraightOn(); left--)
            {
                if (walk.Cost > budget)
                {
                    var unitPrice = walk.Price / TCost.CreateChecked(count - walk.Counts[0]);
                    return cost >= budget || unitPrice <= TCost.Zero
                        ? count
                        : count - long.CreateSaturating((budget - cost) / unitPrice);
                }

                count = walk.Counts[0];
                cost = walk.Cost;
            }
        }
        catch (OverflowException)
        {
            // The stretch ends beyond any budget, and the probes take over.
        }

        return count;
    }

    private FlowSolution SolveAt(long count)
    {
        var ranges = model.Ranges.Copy();
        ranges.Min[model.FirstCountArc] = count;
        ranges.Max[model.FirstCountArc] = count;
        return CheapestFlow<TCost>.Find(model.Network, ranges, model.ArcCosts).Solution;
    }

    private long FarthestCount(bool isRising)
    {
        var prices = new LinearPrices(arc => arc == model.FirstCountArc, isRising ? -1 : +1);
        return FlowSolver.Solve(model.Network, model.Ranges, prices, model.Context).Flow[model.FirstCountArc];
    }
}
