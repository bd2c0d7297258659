namespace MConvex;

/// <summary>
/// Marks today's plan. The count then becomes the moves from it: the larger of the units added and the units removed.
/// It must cover every element, need not be feasible, and stands in place of <see cref="CountedAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method)]
public sealed class BaselineAttribute : Attribute
{
    /// <summary>Takes the present value of the element that carries the attribute.</summary>
    public BaselineAttribute()
    {
    }

    /// <summary>Takes what the marked method returns for each item of a collection.</summary>
    /// <param name="target">The <c>nameof</c> of a collection.</param>
    public BaselineAttribute(string target) => Target = target;

    /// <summary>The name of the collection, or null where the attribute stands on an element.</summary>
    public string? Target { get; }
}
