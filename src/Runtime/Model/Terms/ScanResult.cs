using System.Numerics;

namespace MConvex.Runtime.Model.Terms;

/// <summary>What a check by value has found out about a term that it did not refuse.</summary>
/// <param name="Min">The least amount at which the term does not wrap.</param>
/// <param name="Max">The greatest.</param>
/// <param name="AmountsRead">How many different amounts between them were read.</param>
internal readonly record struct ScanResult<TCost>(long Min, long Max, long AmountsRead)
    where TCost : struct, INumber<TCost>
{
    public bool IsComplete => AmountsRead > Max - Min;

    /// <summary>The deepest dent that was put down to rounding, or 0 if none was beyond the tolerance.</summary>
    public double Roughness { get; init; }

    /// <summary>What to search in place of a rough term.</summary>
    public ConvexHull<TCost>? Hull { get; init; }

    public bool RoundsAsFloat { get; init; }
}
