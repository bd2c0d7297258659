using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Results;

/// <summary>Runs a walk to its end and keeps what it passed.</summary>
internal sealed class StoredFront<TCost> : FrontStore<TCost>
    where TCost : struct, INumber<TCost>
{
    // An entry of the log, and its place in the history once a solution is read.
    private const int BytesPerEntry = 12;

    private readonly MoveLog log;
    private readonly Lazy<ElementHistory> history;
    private readonly long[] firstCounts;
    private TCost[] costs = [];

    // Only for doubles, where the difference of two large costs would lose a small price.
    private TCost[] prices = [];

    // Only for several ranks: a single count falls by one at each point.
    private long[] counts = [];

    public StoredFront(FrontWalk<TCost> walk, GroundSet groundSet, SolveContext context)
        : base(groundSet, walk.Objective, context.Options.Tolerance)
    {
        firstCounts = [.. walk.Counts];
        log = new MoveLog(walk.Point[..groundSet.ElementCount], 0, 0);
        history = new Lazy<ElementHistory>(() => new ElementHistory(log));
        var limit = context.Options.MaxStoredPoints;

        // Most steps move one unit, which makes two entries: a loss and a gain.
        Reserve(walk.LeastPoints, 2 * Math.Min(walk.LeastPoints, limit), walk, limit);

        context.Enter(SolveStage.Walking, walk.KnowsLength ? walk.LeastPoints : null);
        do
        {
            while (!log.TryAppend(walk.Deltas))
            {
                var entries = (2L * log.EntryCount) + MoveLog.EntriesFor(walk.Deltas);
                Reserve(Math.Max(Count + 1L, Math.Min(limit, 2L * Count)), entries, walk, limit);
            }

            Keep(Count - 1, walk);
            context.Points = Count;
        }
        while (walk.MoveNext());
        context.Enter(SolveStage.Done, Count);
    }

    public override int Count => log.PointCount;

    private int StoredCounts => firstCounts.Length > 1 ? firstCounts.Length : 0;

    private string Advice => Objective == GroundSet.Counted
        ? "Ask for its corners with ParetoCorners(), stream it, or ask for the single point that you need."
        : "Stream the front, or ask for the single point that you need.";

    public override TCost CostAt(int index) => costs[index];

    public override TCost PriceAt(int index)
    {
        if (Costs<TCost>.IsDouble)
            return prices[index];
        return index == 0 ? TCost.Zero : costs[index] - costs[index - 1];
    }

    public override long CountAt(int index) => firstCounts[0] - index;

    public override long AmountAt(Stamp stamp, int element) =>
        log.First[element] + (stamp.Index == 0 ? 0 : history.Value.UnitsSinceFirst(element, (int)stamp.Index));

    public override Delta[] DeltasAt(Stamp stamp) => log.DeltasAt((int)stamp.Index);

    public override long[] CountsAt(Stamp stamp) => firstCounts.Length == 1
        ? [CountAt((int)stamp.Index)]
        : counts.AsSpan((int)stamp.Index * StoredCounts, StoredCounts).ToArray();

    private void Keep(int index, FrontWalk<TCost> walk)
    {
        costs[index] = walk.Cost;
        if (Costs<TCost>.IsDouble)
            prices[index] = walk.Price;
        if (StoredCounts > 0)
            walk.Counts.CopyTo(counts, index * StoredCounts);
    }

    private void Reserve(long points, long entries, FrontWalk<TCost> walk, int limit)
    {
        if (points > limit || Math.Max(entries, points * StoredCounts) > Array.MaxLength)
        {
            var length = (walk.KnowsLength ? "" : "at least ") + Text.Number(Math.Max(walk.LeastPoints, Count + 1L));
            var room = points > limit
                ? $"SolveOptions.MaxStoredPoints, which is {Text.Number(limit)}"
                : "an array can hold";
            throw new ProblemTooLargeException($"The front has {length} points, more than {room}. {Advice}");
        }

        var bytesPerPoint = sizeof(int) + (Unsafe.SizeOf<TCost>() * (Costs<TCost>.IsDouble ? 2 : 1))
            + (sizeof(long) * StoredCounts);
        MemoryBudget.Require(
            (points * bytesPerPoint) + (entries * BytesPerEntry), $"A front of {Text.Number(points)} points", Advice);
        log.Grow((int)points, (int)entries);
        Array.Resize(ref costs, (int)points);
        Array.Resize(ref prices, Costs<TCost>.IsDouble ? (int)points : 0);
        Array.Resize(ref counts, (int)points * StoredCounts);
    }
}
