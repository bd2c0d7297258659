using System.Diagnostics.CodeAnalysis;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>What <see cref="ExchangeCheck"/> did and found.</summary>
public sealed class ExchangeReport
{
    internal ExchangeReport(bool isExhaustive, long pairsChecked, string? failure, ExchangeViolation? violation)
    {
        IsExhaustive = isExhaustive;
        PairsChecked = pairsChecked;
        Failure = failure;
        Violation = violation;
    }

    /// <summary>Whether nothing was found wrong. That is a proof only if the test was exhaustive.</summary>
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool Passed => Failure is null;

    /// <summary>
    /// Whether the test went through all pairs of solutions, up to any failure, and not through a sample.
    /// </summary>
    public bool IsExhaustive { get; }

    /// <summary>How many pairs of solutions were tested.</summary>
    public long PairsChecked { get; }

    /// <summary>The first thing found wrong, in the oracle's own names, or null.</summary>
    public string? Failure { get; }

    /// <summary>
    /// Where the exchange axiom fails. It is null if it held, even if the cost of a transition was wrong.
    /// </summary>
    public ExchangeViolation? Violation { get; }

    /// <inheritdoc/>
    public override string ToString() => Failure ?? (IsExhaustive
        ? $"The function is M♮-convex: all {Text.Number(PairsChecked)} pairs of solutions pass."
        : $"No violation in a sample of {Text.Number(PairsChecked)} pairs of solutions. That is no proof.");
}

/// <summary>Two feasible solutions whose joint cost rises with every exchange of a unit of one element.</summary>
/// <param name="X">The solution that has more of the element.</param>
/// <param name="Y">The solution that has less.</param>
/// <param name="U">The position of the element.</param>
public sealed record ExchangeViolation(Allocation X, Allocation Y, int U);
