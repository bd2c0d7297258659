using System.Diagnostics.CodeAnalysis;

namespace MConvex;

/// <summary>The outcome of checking an answer.</summary>
public sealed class Verification
{
    internal Verification(string? failure) => Failure = failure;

    /// <summary>Whether the answer is right.</summary>
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool Passed => Failure is null;

    /// <summary>The first thing found wrong, or null if the answer is right.</summary>
    public string? Failure { get; }

    /// <inheritdoc/>
    public override string ToString() => Failure ?? "The answer is right.";
}
