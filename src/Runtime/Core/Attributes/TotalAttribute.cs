namespace MConvex;

/// <summary>
/// Marks the <see cref="int"/>, <see cref="long"/> or <see cref="Bounds"/> member that limits the sum of all elements.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class TotalAttribute : Attribute;
