namespace MConvex;

/// <summary>
/// Marks a member that lists keys which exist even if no item has them. Such a key has the amount 0, so a lower bound
/// on it makes the model infeasible instead of being passed over.
/// </summary>
/// <param name="target">The <c>nameof</c> of a grouping or a balance.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class KeysAttribute(string target) : Attribute
{
    /// <summary>The name of the grouping or balance.</summary>
    public string Target { get; } = target;
}
