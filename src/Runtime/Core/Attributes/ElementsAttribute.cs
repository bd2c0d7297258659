namespace MConvex;

/// <summary>
/// Marks an <see cref="IEnumerable{T}"/> or a two-dimensional array whose items each get an amount, from 0 upward
/// unless bounded. It is read once for each solve.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class ElementsAttribute : Attribute;
