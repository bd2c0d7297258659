using MConvex.CompilerServices;

namespace MConvex.Runtime.Model;

/// <summary>One cost method on one target.</summary>
internal sealed record Term(string Member, Proof Proof, bool TakesInt)
{
    /// <summary>Whether the method is known to round as a <see cref="float"/> does.</summary>
    public bool UsesFloat { get; init; }

    public int Priority { get; init; }
}
