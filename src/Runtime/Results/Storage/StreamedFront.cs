using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Results;

/// <summary>
/// A walk in constant memory whose points stay readable. The current point reads the walk itself, the first points
/// read a log of fixed size, and any other is found by walking again.
/// </summary>
internal sealed class StreamedFront<TCost> : SolutionSource
    where TCost : struct, INumber<TCost>
{
    private const int LoggedPoints = 1024;

    private readonly Func<FrontWalk<TCost>> restart;
    private readonly Walker live;
    private readonly MoveLog log;
    private readonly long[] firstCounts;
    private Walker? replay;

    public StreamedFront(FrontWalk<TCost> walk, GroundSet groundSet, Func<FrontWalk<TCost>> restart)
        : base(groundSet)
    {
        this.restart = restart;
        live = new Walker(walk, groundSet);
        firstCounts = [.. walk.Counts];
        log = new MoveLog(walk.Point[..groundSet.ElementCount], LoggedPoints, 4 * LoggedPoints);
        log.TryAppend([]);
    }

    public Allocation Current => new(this, live.Stamp);

    public override bool KeepsSolutions => false;

    public bool MoveNext()
    {
        // Points that were handed out earlier may be read on other threads meanwhile.
        lock (log)
        {
            if (!live.MoveNext())
                return false;

            // Once a point has not fitted, the log takes no later one, so it has no gaps.
            if (log.PointCount == live.Stamp.Index)
                log.TryAppend(live.Walk.Deltas);
            return true;
        }
    }

    public override long AmountAt(Stamp stamp, int element)
    {
        lock (log)
        {
            if (WalkAt(stamp) is { } walk)
                return walk.Point[element];
            var amount = log.First[element];
            foreach (var (moved, units) in log.AllUpTo((int)stamp.Index))
                amount += moved == element ? units : 0;
            return amount;
        }
    }

    public override Delta[] DeltasAt(Stamp stamp)
    {
        lock (log)
            return WalkAt(stamp)?.Deltas.ToArray() ?? log.DeltasAt((int)stamp.Index);
    }

    public override long[] CountsAt(Stamp stamp)
    {
        lock (log)
        {
            if (WalkAt(stamp) is { } walk)
                return [.. walk.Counts];
            long[] counts = [.. firstCounts];
            foreach (var (element, units) in log.AllUpTo((int)stamp.Index))
                live.Walk.Objective.Tally(counts, element, units);
            return counts;
        }
    }

    /// <summary>A walk that stands on the point, or null if the log has it.</summary>
    private FrontWalk<TCost>? WalkAt(Stamp stamp)
    {
        if (live.IsOn(stamp))
            return live.Walk;
        if (stamp.Index < log.PointCount)
            return null;

        // A walk only goes forward, so an earlier point needs a new one.
        if (replay is null || replay.Stamp.Index > stamp.Index || replay.HasFailed)
            replay = new Walker(restart(), GroundSet);
        while (replay.Stamp.Index < stamp.Index && replay.MoveNext())
        {
        }

        return replay.IsOn(stamp) ? replay.Walk : throw new InvalidOperationException(
            $"The model has changed since point {Text.Number(stamp.Index)} was streamed, "
            + "so its solution cannot be found again. "
            + "Read a streamed point before you change the model, or store the front.");
    }

    private sealed class Walker
    {
        public Walker(FrontWalk<TCost> walk, GroundSet groundSet)
        {
            Walk = walk;
            Stamp = new Stamp(0, walk.Point.Take(groundSet.ElementCount).Aggregate(0L, Mix));
        }

        public FrontWalk<TCost> Walk { get; }

        public Stamp Stamp { get; private set; }

        /// <summary>A step that throws may leave the amounts half moved.</summary>
        public bool HasFailed { get; private set; }

        public bool IsOn(Stamp stamp) => Stamp == stamp && !HasFailed;

        public bool MoveNext()
        {
            HasFailed = true;
            var moved = Walk.MoveNext();
            HasFailed = false;
            if (moved)
            {
                var fingerprint = Stamp.Fingerprint;
                foreach (var (element, units) in Walk.Deltas)
                    fingerprint = Mix(Mix(fingerprint, element), units);
                Stamp = new Stamp(Stamp.Index + 1, fingerprint);
            }

            return moved;
        }

        private static long Mix(long hash, long value) =>
            unchecked((long.RotateLeft(hash, 23) ^ value) * 0x2545F4914F6CDD1D);
    }
}
