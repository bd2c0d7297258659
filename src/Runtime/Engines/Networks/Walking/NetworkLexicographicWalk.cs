using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// The lexicographic front where each rank is one arc. Each rank has a candidate: the cheapest solution with one unit
/// less of it and the same counts of the ranks before, and of several the one with the least later counts. The next
/// point is the cheapest candidate, of the first rank on a tie. The candidates of earlier ranks stay valid.
/// </summary>
internal sealed class NetworkLexicographicWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly PreparedNetwork<TCost> model;
    private readonly FlowCursor<TCost> current;
    private readonly FlowCursor<TCost>[] candidates;
    private readonly bool[] exists;
    private readonly List<Delta> moved = new(capacity: 16);
    private int firstStale;

    /// <param name="createCursor">Makes a cursor on the minimum with the least counts.</param>
    /// <param name="model">The costs and ranges.</param>
    /// <param name="ranked">The ranks.</param>
    public NetworkLexicographicWalk(
        Func<FlowCursor<TCost>> createCursor, PreparedNetwork<TCost> model, Objective ranked)
        : this(createCursor(), createCursor, model, ranked)
    {
    }

    private NetworkLexicographicWalk(
        FlowCursor<TCost> current, Func<FlowCursor<TCost>> createCursor, PreparedNetwork<TCost> model, Objective ranked)
        : base(current.Flow, ranked)
    {
        this.model = model;
        this.current = current;
        candidates = [.. Enumerable.Range(0, ranked.RankCount).Select(_ => createCursor())];
        exists = new bool[ranked.RankCount];
        Cost = model.Terms.Total(Point, out _);
    }

    public override bool MoveNext()
    {
        for (var rank = firstStale; rank < candidates.Length; rank++)
            exists[rank] = TryFindCandidate(rank);

        int? best = null;
        for (var rank = 0; rank < candidates.Length; rank++)
        {
            if (!exists[rank])
                continue;
            if (best is not { } rival || model.Context.Sign(Between(candidates[rival], candidates[rank])) < 0)
                best = rank;
        }

        if (best is not { } chosen)
            return false;
        var next = candidates[chosen];
        var price = Between(current, next).Amount;
        model.Domain.RequireNoOverflow(next.Flow);
        moved.Clear();
        for (var element = 0; element < model.Model.ElementCount; element++)
        {
            if (next.Flow[element] != Point[element])
                moved.Add(new Delta(element, next.Flow[element] - Point[element]));
        }

        current.CopyFrom(next);
        firstStale = chosen;
        Arrive(Costs<TCost>.IsExact ? checked(Cost + price) : model.Terms.Total(Point, out _), price);
        RecordInOrder(moved);
        return true;
    }

    private bool TryFindCandidate(int rank)
    {
        var candidate = candidates[rank];
        var arc = model.FirstCountArc + rank;
        var end = model.FirstCountArc + candidates.Length;
        candidate.CopyFrom(current);
        for (var held = model.FirstCountArc; held <= arc; held++)
            candidate.Hold(held);
        if (candidate.FindCheapestCycle(arc) is null)
            return false;
        candidate.SendOne(arc);

        // Cycles that cost nothing lower each later count in turn, and leave the potentials as they are.
        for (var later = arc + 1; later < end; later++)
        {
            candidate.Hold(later);
            while (candidate.TryFindFreeCycle(later))
                candidate.SendOne(later, isFree: true);
        }

        for (var later = arc + 1; later < end; later++)
            candidate.Release(later);
        return true;
    }

    private CostChange<TCost> Between(FlowCursor<TCost> from, FlowCursor<TCost> to) =>
        model.Terms.Change(from.Flow, to.Flow);
}
