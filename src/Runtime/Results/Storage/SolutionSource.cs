using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>Where an <see cref="Allocation"/> reads its amounts from.</summary>
internal abstract class SolutionSource(GroundSet groundSet)
{
    public GroundSet GroundSet { get; } = groundSet;

    public abstract long AmountAt(Stamp stamp, int element);

    /// <summary>What changed from the point before.</summary>
    public virtual Delta[] DeltasAt(Stamp stamp) => [];

    public virtual long[] CountsAt(Stamp stamp) => [];
}

/// <summary>Which solution of a source is meant.</summary>
/// <param name="Index">The position of the point on its front.</param>
/// <param name="Fingerprint">For a streamed point, a hash of the moves to it, which a replay must reproduce.</param>
internal readonly record struct Stamp(long Index, long Fingerprint = 0);

/// <summary>A solution on its own.</summary>
internal sealed class SingleSolution(GroundSet groundSet, long[] amounts) : SolutionSource(groundSet)
{
    public override long AmountAt(Stamp stamp, int element) => amounts[element];
}
