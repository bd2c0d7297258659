namespace MConvex;

/// <summary>
/// Marks a partial type as a model whose cost is a sum of convex terms on elements, on groups that are nested or
/// disjoint, and on the total.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class LaminarConvexAttribute : Attribute;
