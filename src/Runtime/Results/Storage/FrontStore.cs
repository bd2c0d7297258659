using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>The points of a finished front, by position.</summary>
internal abstract class FrontStore<TCost>(GroundSet groundSet, Objective objective, double tolerance)
    : SolutionSource(groundSet)
    where TCost : struct, INumber<TCost>
{
    // Indexing a point costs about as much as adding up this many parts.
    private const int PartsPerPoint = 4;

    private Snapshot? latest;
    private long partsAddedUp;
    private Lazy<SumHistory?>? history;

    public Objective Objective { get; } = objective;

    /// <summary>The relative rounding that the solve allowed for.</summary>
    public double Tolerance { get; } = tolerance;

    public abstract int Count { get; }

    public abstract TCost CostAt(int index);

    /// <summary>What a point costs more than the one before.</summary>
    public abstract TCost PriceAt(int index);

    /// <summary>The count of a point, where there is only one.</summary>
    public abstract long CountAt(int index);

    public Allocation AllocationAt(int index) => new(this, new Stamp(index));

    /// <summary>
    /// A few points are each added up in full. Once that has cost as much as an index, the index is made.
    /// </summary>
    public sealed override long SumAt(Stamp stamp, int part)
    {
        if (latest is { } known && known.Stamp == stamp)
            return known.Sums[part];
        if (Interlocked.Read(ref partsAddedUp) > (long)PartsPerPoint * Count)
        {
            if (history is null)
                Interlocked.CompareExchange(ref history, new(() => SumHistory.TryCreate(this, Model, Count)), null);
            if (history.Value is { } index)
                return index.SumAt((int)stamp.Index, part);
        }

        Interlocked.Add(ref partsAddedUp, Model.PartCount);
        return SumsAt(stamp)[part];
    }

    public sealed override long[] SumsAt(Stamp stamp)
    {
        var snapshot = latest is { } known && known.Stamp == stamp ? known : new Snapshot(stamp, base.SumsAt(stamp));
        latest = snapshot;
        return snapshot.Sums;
    }

    private sealed record Snapshot(Stamp Stamp, long[] Sums);
}
