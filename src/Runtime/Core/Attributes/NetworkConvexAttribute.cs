namespace MConvex;

/// <summary>
/// Marks a partial type as a model with rows and columns, or with flows. It allows all that
/// <see cref="LaminarConvexAttribute"/> does, and its groups may form two families, each nested or disjoint within
/// itself.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NetworkConvexAttribute : Attribute;
