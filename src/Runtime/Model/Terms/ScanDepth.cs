namespace MConvex.Runtime.Model.Terms;

/// <summary>How much of a range a check by value reads.</summary>
/// <param name="WidestInFull">Up to this width, every amount.</param>
/// <param name="Samples">Beyond it, at least this many amounts, evenly spread.</param>
internal readonly record struct ScanDepth(long WidestInFull, int Samples)
{
    /// <summary>For a cost of which nothing is known.</summary>
    public static ScanDepth Ordinary => new(4096, 32);

    /// <summary>For a cost that has given cause for doubt.</summary>
    public static ScanDepth Close => new(65_536, 4096);

    public static ScanDepth EveryAmount => new(long.MaxValue, 4096);

    public bool Covers(long min, long max) => max - min <= WidestInFull;

    /// <summary>The longest distance between two amounts that are read.</summary>
    public long StrideOn(long min, long max) => Covers(min, max) ? 1 : Math.Max(1, (max - min) / Samples);
}
