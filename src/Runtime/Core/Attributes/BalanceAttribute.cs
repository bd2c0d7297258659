namespace MConvex;

/// <summary>
/// Marks a method from an item to the keys <c>(From, To)</c> that its amount leaves and enters. A null end is the
/// outside. Each key then has an amount, what arrives less what leaves, which is exactly 0 unless it has bounds.
/// </summary>
/// <param name="target">The <c>nameof</c> of a collection.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BalanceAttribute(string target) : Attribute
{
    /// <summary>The name of the collection whose amounts flow.</summary>
    public string Target { get; } = target;
}
