using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Networks.Checking;

/// <summary>
/// Checks answers on a network. A flow is a minimum exactly when it has potentials, and the cheapest of its count
/// exactly when it has them once the count's arc is left out. They are found afresh, not by the search's method.
/// </summary>
internal sealed partial class PotentialVerifier<TCost>(
    Network network, Ranges ranges, TermEvaluator<TCost> terms, ConvexityFindings convexity) : IVerifier<TCost>
    where TCost : struct, INumber<TCost>
{
    // The search may rightly pass over the rounding of each term on a cycle.
    private const int Roundings = 16;

    private readonly DeclaredModel model = terms.Model;
    private readonly NegativeCycles negativeCycles = new(network, terms.Context);
    private readonly TCost?[] marginals = new TCost?[2 * network.ArcCount];
    private readonly Int128?[] prices = new Int128?[2 * network.ArcCount];

    public Verification CheckMinimum(TCost cost, Allocation amounts) =>
        new(convexity.Failure ?? FindFault(cost, amounts), convexity.Coverage);

    public Verification CheckFront(
        IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted) =>
        new(convexity.Failure ?? FindFault(points, counted), convexity.Coverage);

    private string? FindFault(TCost cost, Allocation amounts)
    {
        if (ReadFlow(amounts, Objective.None) is not { } flow)
            return "The solution is not feasible.";
        if (CostFault(cost, flow) is { } fault)
            return $"The solution {fault}.";
        var steps = Amounts.LongSteps(Costs<TCost>.IsExact ? 0 : ranges.WidestAmong(model.ElementCount)).Prepend(1);
        return steps.Any(step => CanGain(flow, step, heldCount: 0))
            ? "The solution is not the cheapest: a cycle of changes lowers its cost."
            : null;
    }

    private string? FindFault(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted)
    {
        var index = 0L;
        long[]? last = null;
        foreach (var (cost, count, amounts) in points)
        {
            if (ReadFlow(amounts, counted) is not { } flow)
                return $"Point {Text.Number(index)} is not feasible.";
            var fault = CostFault(cost, flow)
                ?? FrontFaults.OfCount(count, flow[model.PartCount], last?[model.PartCount])
                ?? (CanGain(flow, 1, heldCount: 1) ? "is not the cheapest solution of its count" : null)
                ?? (last is null && CanGain(flow, 1, heldCount: 0) ? "is not the cheapest of all" : null);
            if (fault is not null)
                return $"Point {Text.Number(index)} {fault}.";
            if (index == 1 && last is not null && terms.Context.Sign(terms.Change(last, flow)) <= 0)
                return "Point 0 is dominated: a lower count costs no more.";
            last = flow;
            index++;
        }

        if (last is null)
            return FrontFaults.Empty;
        return CanLowerCount(last) ? FrontFaults.EndsEarly(last[model.PartCount]) : null;
    }

    /// <summary>The amount on every arc, or null if one is out of its range.</summary>
    private long[]? ReadFlow(IReadOnlyList<long> amounts, Objective objective)
    {
        if (amounts.Count != model.ElementCount)
            return null;
        long[] elements = [.. amounts];
        long[] flow = [.. model.WithSums(elements), .. objective.CountsOf(elements)];
        return Enumerable.Range(0, flow.Length).All(arc => ranges.Holds(arc, flow[arc])) ? flow : null;
    }

    private string? CostFault(TCost claimed, long[] flow)
    {
        var actual = terms.Total(flow, out var size);
        var error = Costs<TCost>.Between(actual, claimed) with { Scale = size * Roundings };
        var isRight = TCost.IsFinite(claimed)
            && (terms.Context.Sign(error) == 0 || Costs<TCost>.Magnitude(error.Amount) < 4 * convexity.Roughness);
        return isRight ? null : $"claims a cost of {Text.Number(claimed)}, but costs {Text.Number(actual)}";
    }

    private bool CanGain(long[] flow, long step, int heldCount)
    {
        var gains = 0.0;
        for (var index = 0; index < marginals.Length; index++)
        {
            var residual = new ResidualArc(index);
            var isHeld = IsAmongFirstCounts(residual, heldCount);
            var isBlocked = isHeld || residual.RoomAt(flow, ranges) < step;
            marginals[index] = isBlocked ? null : MostThatItCosts(residual, flow, step);
            gains += marginals[index] is { } marginal && marginal < TCost.Zero ? Costs<TCost>.Magnitude(marginal) : 0;
        }

        // An arc that costs more than all the gains together is on no negative cycle, so the scale may cut it off.
        var scale = new PriceScale<TCost>(Math.Min(gains, double.MaxValue));
        var roundingUp = Costs<TCost>.IsExact ? 0 : 1;
        for (var index = 0; index < marginals.Length; index++)
            prices[index] = marginals[index] is { } marginal ? scale.PriceOf(marginal) + roundingUp : null;
        return negativeCycles.Exist(prices, startsAfresh: !Costs<TCost>.IsExact);
    }

    private bool IsAmongFirstCounts(ResidualArc residual, int count) =>
        residual.Arc >= model.PartCount && residual.Arc < model.PartCount + count;

    private TCost MostThatItCosts(ResidualArc residual, long[] flow, long step)
    {
        if (residual.Arc >= model.PartCount || !terms.HasCost(residual.Arc))
            return TCost.Zero;
        var change = terms.Change(residual.Arc, flow[residual.Arc], flow[residual.Arc] + (residual.Direction * step));
        var most = terms.Context.AtMost(change with { Scale = change.Scale * Roundings });
        return Costs<TCost>.Add(most, TCost.CreateSaturating(4 * convexity.Roughness));
    }

    private bool CanLowerCount(long[] flow)
    {
        var countArc = model.PartCount;
        return Reach.From(network, network.Tails[countArc], IsOpen).Contains(network.Heads[countArc]);

        bool IsOpen(ResidualArc residual) => residual.Arc != countArc && residual.RoomAt(flow, ranges) > 0;
    }
}
