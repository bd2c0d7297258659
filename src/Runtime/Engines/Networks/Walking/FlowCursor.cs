using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// A circulation that moves, with potentials under which no residual arc has a negative reduced price. Invariant: it is
/// the cheapest with its flows on the <em>held</em> arcs, which carry counts. The cheapest way to take a unit off one
/// of those is then one shortest path, by Dijkstra's method.
/// </summary>
internal sealed class FlowCursor<TCost>
    where TCost : struct, INumber<TCost>
{
    private static readonly Int128 Blocked = ShortestPath.Blocked;

    private readonly Network network;
    private readonly Ranges ranges;
    private readonly ShortestPath search;
    private readonly Int128[] potentials;

    // By residual arc: the price of one more unit that way.
    private readonly Int128[] unitPrices;
    private TermPrices<TCost> prices;

    // Whether the last search is kept, to go on from.
    private bool isSearchKept;

    public FlowCursor(Network network, Ranges ranges, CheapestFlow<TCost> minimum)
    {
        this.network = network;
        this.ranges = ranges;
        prices = minimum.Prices;
        Flow = [.. minimum.Solution.Flow];
        potentials = [.. minimum.Solution.Potentials];
        unitPrices = new Int128[2 * network.ArcCount];
        search = new ShortestPath(network, unitPrices, potentials);
        RepriceAll();
    }

    public long[] Flow { get; }

    /// <summary>The last cycle that was found, without the held arc that closes it.</summary>
    public ReadOnlySpan<ResidualArc> Path => search.Path;

    private ArcCosts<TCost> ArcCosts => prices.ArcCosts;

    public void CopyFrom(FlowCursor<TCost> other)
    {
        other.Flow.CopyTo(Flow, 0);
        other.potentials.CopyTo(potentials, 0);
        other.unitPrices.CopyTo(unitPrices, 0);
        prices = other.prices;
    }

    /// <summary>Keeps paths off an arc.</summary>
    public void Hold(int arc)
    {
        unitPrices[ResidualArc.Forward(arc).Index] = Blocked;
        unitPrices[ResidualArc.Backward(arc).Index] = Blocked;
    }

    /// <summary>
    /// Lets paths use an arc again, which is only right if the potentials have not changed meanwhile.
    /// </summary>
    public void Release(int arc) => Reprice(arc);

    /// <summary>Finds the cheapest cycle that takes a unit off a held arc, and tells what it costs.</summary>
    public CostChange<TCost>? FindCheapestCycle(int held)
    {
        while (Flow[held] > ranges.Min[held] && TryFindPath(held))
        {
            var steepest = SteepestOnPath();
            if (Costs<TCost>.IsExact || steepest <= prices.Scale.Limit || !TryWidenScale(steepest))
                return PriceOfPath(units: 1);
        }

        return null;
    }

    /// <summary>Finds a cycle that takes a unit off a held arc for nothing, if there is one.</summary>
    public bool TryFindFreeCycle(int held)
    {
        if (!Costs<TCost>.IsExact)
            return FindCheapestCycle(held) is { } price && ArcCosts.Terms.Context.Sign(price) <= 0;

        // Exact prices tell how far to look, which is mostly not at all.
        var start = network.Tails[held];
        var goal = network.Heads[held];
        return Flow[held] > ranges.Min[held]
            && search.Find(start, goal, mostLength: potentials[start] - potentials[goal]);
    }

    /// <summary>How many units can go round the last cycle at the price of the first.</summary>
    public long StraightUnits(int held)
    {
        var units = Flow[held] - ranges.Min[held];
        foreach (var residual in Path)
            units = Math.Min(units, residual.RoomAt(Flow, ranges));
        foreach (var residual in Path)
            units = prices.StraightStretch(residual.Arc, Flow[residual.Arc], residual.Direction, units);
        return units;
    }

    /// <summary>What so many units round the last cycle cost.</summary>
    public CostChange<TCost> PriceOfPath(long units)
    {
        CostChange<TCost> price = default;
        foreach (var residual in Path)
        {
            var change = ChangeOn(residual, units);
            if (!Costs<TCost>.TryAdd(price.Amount, change.Amount, out var sum))
                throw Costs<TCost>.Overflow("The cost of a step along the front");
            price = new() { Amount = sum, Scale = Costs<TCost>.Larger(price.Scale, change.Scale) };
        }

        return price;
    }

    public CostChange<TCost> ChangeOn(ResidualArc residual, long units) => units == 1
        ? MarginalOf(residual)
        : ArcCosts.Change(residual.Arc, Flow[residual.Arc], Flow[residual.Arc] + (residual.Direction * units));

    /// <summary>Sends a unit round the last cycle.</summary>
    /// <param name="held">The arc that the cycle was sought for.</param>
    /// <param name="isFree">Whether the cycle costs nothing, so that the potentials can stay as they are.</param>
    public void SendOne(int held, bool isFree = false)
    {
        if (!isFree)
            search.UpdatePotentials();
        Send(held, units: 1);
    }

    /// <summary>Sends units round the last cycle, where all cycles to come will be for the same held arc.</summary>
    public void SendAndKeepSearch(int held, long units)
    {
        isSearchKept = true;
        Send(held, units);
    }

    private bool TryFindPath(int held) =>
        isSearchKept ? search.FindAgain() : search.Find(network.Tails[held], network.Heads[held]);

    private void Send(int held, long units)
    {
        Flow[held] -= units;
        foreach (var residual in Path)
        {
            var priceBefore = unitPrices[residual.Index];
            Flow[residual.Arc] += residual.Direction * units;
            ArcCosts.RequireConvexAt(residual.Arc, Flow[residual.Arc]);
            Reprice(residual.Arc);
            if (isSearchKept && unitPrices[residual.Index] != priceBefore)
                search.Forget(residual);
        }

        ArcCosts.Terms.Context.CountStep();
    }

    private double SteepestOnPath()
    {
        var steepest = 0.0;
        foreach (var residual in Costs<TCost>.IsExact ? [] : Path)
            steepest = Math.Max(steepest, Costs<TCost>.Magnitude(MarginalOf(residual).Amount));
        return steepest;
    }

    /// <summary>The front has come to prices that the scale cuts off, so the path may not be the cheapest.</summary>
    private bool TryWidenScale(double steepest)
    {
        var wider = new TermPrices<TCost>(ArcCosts, Math.Min(steepest, prices.Scale.Limit * 1e6) * 256);
        if (wider.Scale.Limit <= prices.Scale.Limit)
            return false;
        if (isSearchKept)
            search.UpdatePotentials();
        isSearchKept = false;

        var ratio = prices.Scale.FactorOver(wider.Scale);
        prices = wider;
        for (var node = 0; node < potentials.Length; node++)
            potentials[node] /= ratio;
        for (var arc = 0; arc < network.ArcCount; arc++)
        {
            var isHeld = unitPrices[ResidualArc.Forward(arc).Index] == Blocked
                && unitPrices[ResidualArc.Backward(arc).Index] == Blocked;
            if (!isHeld)
                Reprice(arc);
        }

        return true;
    }

    private CostChange<TCost> MarginalOf(ResidualArc residual)
    {
        var unit = residual.IsForward ? Flow[residual.Arc] : Flow[residual.Arc] - 1;
        var slope = ArcCosts.Slope(residual.Arc, unit, unit + 1);
        return residual.IsForward ? slope : slope with { Amount = -slope.Amount };
    }

    private void RepriceAll()
    {
        for (var arc = 0; arc < network.ArcCount; arc++)
            Reprice(arc);
    }

    private void Reprice(int arc)
    {
        foreach (var residual in (ReadOnlySpan<ResidualArc>)[ResidualArc.Forward(arc), ResidualArc.Backward(arc)])
        {
            unitPrices[residual.Index] =
                residual.RoomAt(Flow, ranges) > 0 ? prices.Scale.PriceOf(MarginalOf(residual).Amount) : Blocked;
        }
    }
}
