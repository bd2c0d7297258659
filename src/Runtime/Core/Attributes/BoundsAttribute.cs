namespace MConvex;

/// <summary>
/// Marks a <see cref="Bounds"/> property, or a method from an item or key to <see cref="Bounds"/>, that gives limits
/// known at run time.
/// </summary>
/// <param name="target">The <c>nameof</c> of an element, group, collection, grouping, balance or total.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, AllowMultiple = true)]
public sealed class BoundsAttribute(string target) : Attribute
{
    /// <summary>The name of what is limited.</summary>
    public string Target { get; } = target;
}
