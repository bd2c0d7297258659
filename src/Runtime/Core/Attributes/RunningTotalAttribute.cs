namespace MConvex;

/// <summary>
/// Marks a method from an item to the <see cref="Bounds"/> on the sum of the amounts up to and including that item.
/// </summary>
/// <param name="target">The <c>nameof</c> of a collection.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RunningTotalAttribute(string target) : Attribute
{
    /// <summary>The name of the collection that is summed, in item order.</summary>
    public string Target { get; } = target;

    /// <summary>
    /// The <c>nameof</c> of a grouping of the collection. Each of its keys then has a running total of its own, and an
    /// item with a null key has none.
    /// </summary>
    public string? Per { get; set; }
}
