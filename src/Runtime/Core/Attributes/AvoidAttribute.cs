namespace MConvex;

/// <summary>
/// Ranks amounts for a lexicographic front: as little as possible of the lowest rank, then of the next. An element
/// with no rank is free.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method)]
public sealed class AvoidAttribute : Attribute
{
    /// <summary>Ranks the element that carries the attribute, or every item of the collection that does.</summary>
    public AvoidAttribute(int rank) => Rank = rank;

    /// <summary>Ranks the items of a collection by a method that returns <c>int</c>, <c>int?</c> or an enum.</summary>
    /// <param name="target">The <c>nameof</c> of a collection.</param>
    public AvoidAttribute(string target) => Target = target;

    /// <summary>The rank, or null where a method gives it.</summary>
    public int? Rank { get; }

    /// <summary>The name of the collection, or null where the attribute stands on what is ranked.</summary>
    public string? Target { get; }
}
