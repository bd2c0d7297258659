namespace MConvex;

/// <summary>Settings for one solve. The defaults suit most problems.</summary>
public sealed record SolveOptions
{
    internal static SolveOptions Default { get; } = new();

    /// <summary>The algorithm to run. One that does not apply to the question is refused with those that do.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>
    /// For <see cref="double"/> costs: a change in cost counts as none if it is within this fraction of the terms
    /// that the move changes. The default, 4e-15, is about twenty roundings.
    /// </summary>
    public double Tolerance
    {
        get;
        init => field = value is >= 0 and < 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Tolerance), value, "It must be at least 0 and below 1.");
    } = 4e-15;

    /// <summary>The most points of a stored front: 10,000,000 by default. A streamed front has no limit.</summary>
    public int MaxStoredPoints
    {
        get;
        init => field = value > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxStoredPoints), value, "It must be at least 1.");
    } = 10_000_000;

    /// <summary>
    /// Receives reports on the solving thread: when a stage starts or ends, and ten times a second between.
    /// </summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}
