namespace MConvex;

/// <summary>
/// Marks an array or <see cref="IReadOnlyList{T}"/> whose items each get an amount, from 0 upward unless bounded.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class ElementsAttribute : Attribute;
