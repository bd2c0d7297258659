namespace MConvex;

/// <summary>Marks the amounts whose sum is the second objective, the count that a Pareto front lowers.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method)]
public sealed class CountedAttribute : Attribute
{
    /// <summary>Counts the element that carries the attribute, or every item of the collection that does.</summary>
    public CountedAttribute()
    {
    }

    /// <summary>Counts the items of a collection for which the marked method returns true.</summary>
    /// <param name="target">The <c>nameof</c> of a collection.</param>
    public CountedAttribute(string target) => Target = target;

    /// <summary>The name of the collection, or null where the attribute stands on what is counted.</summary>
    public string? Target { get; }
}
