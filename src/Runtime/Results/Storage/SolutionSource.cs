using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>Where an <see cref="Allocation"/> reads its amounts from.</summary>
internal abstract class SolutionSource(GroundSet groundSet)
{
    public GroundSet GroundSet { get; } = groundSet;

    /// <summary>Whether its solutions stay as quick to read as they are now.</summary>
    public virtual bool KeepsSolutions => true;

    protected DeclaredModel Model =>
        GroundSet.Declaration ?? throw new InvalidOperationException("Only a declared model has sums.");

    public abstract long AmountAt(Stamp stamp, int element);

    /// <summary>The amount of a part that is no element.</summary>
    public virtual long SumAt(Stamp stamp, int part) => Model.AmountOf(part, new Allocation(this, stamp));

    /// <summary>The amount of every part. The array may be shared.</summary>
    public virtual long[] SumsAt(Stamp stamp) => Model.WithSums([.. new Allocation(this, stamp)]);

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
    private long[]? sums;

    public override long AmountAt(Stamp stamp, int element) => amounts[element];

    public override long SumAt(Stamp stamp, int part) => SumsAt(stamp)[part];

    public override long[] SumsAt(Stamp stamp) => sums ??= Model.WithSums(amounts);
}
