using System.Diagnostics.CodeAnalysis;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>The outcome of checking an answer.</summary>
public sealed class Verification
{
    private readonly Lazy<IReadOnlyList<RangeCoverage>> coverage;

    internal Verification(string? failure, IEnumerable<RangeCoverage> coverage)
    {
        Failure = failure;
        this.coverage = new(() => [.. coverage]);
    }

    /// <summary>Whether nothing was found wrong. <see cref="Coverage"/> says what that rests on.</summary>
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool Passed => Failure is null;

    /// <summary>The first thing found wrong, or null if the answer is right.</summary>
    public string? Failure { get; }

    /// <summary>
    /// For each cost of each item, how much of its range was checked for convexity. It is empty for a matroid, whose
    /// costs are linear, and for a hand-written oracle, which <see cref="ExchangeCheck"/> tests.
    /// </summary>
    public IReadOnlyList<RangeCoverage> Coverage => coverage.Value;

    internal static Verification Nothing { get; } = new(null, []);

    /// <summary>
    /// The failure, or that the answer is right, with the ranges that were too wide to check in full.
    /// </summary>
    public override string ToString()
    {
        if (Failure is not null)
            return Failure;
        string[] partial = [.. Coverage.Where(range => !range.IsComplete).Select(range => range.ToString())];
        return partial.Length == 0
            ? "The answer is right."
            : $"The answer is right if no dent lies between the amounts that were checked: {Text.List(partial, 3)}.";
    }

    /// <summary>This check and a later one together.</summary>
    internal Verification Then(Verification later, string prefixOfItsFailure = "") => new(
        Failure ?? (later.Passed ? null : prefixOfItsFailure + later.Failure),
        new[] { this, later }.SelectMany(check => check.Coverage));
}

/// <summary>How much of the range of one cost was checked for convexity.</summary>
/// <param name="Cost">The name of the cost method. It is empty for a cost on a builder.</param>
/// <param name="Name">The element or group that it applies to.</param>
/// <param name="Range">The amounts that the search could give it.</param>
/// <param name="AmountsChecked">At how many of them the cost was evaluated.</param>
public sealed record RangeCoverage(string Cost, string Name, Bounds Range, long AmountsChecked)
{
    /// <summary>Whether every amount was checked.</summary>
    public bool IsComplete => AmountsChecked > Range.Max - Range.Min;

    /// <inheritdoc/>
    public override string ToString() =>
        $"{(Cost is "" ? "" : $"'{Cost}' for ")}'{Name}' at {Text.Number(AmountsChecked)} amounts of {Range}";
}
