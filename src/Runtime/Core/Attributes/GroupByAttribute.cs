namespace MConvex;

/// <summary>
/// Marks a method from an item, or from another grouping's key, to a key. Each distinct key is a group; a null key
/// joins none.
/// </summary>
/// <param name="target">The <c>nameof</c> of a collection or of another grouping.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class GroupByAttribute(string target) : Attribute
{
    /// <summary>The name of the collection or grouping that is grouped.</summary>
    public string Target { get; } = target;
}
