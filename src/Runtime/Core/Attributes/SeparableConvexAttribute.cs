namespace MConvex;

/// <summary>Marks a partial type as a model with convex terms on single elements, a total, and no groups.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SeparableConvexAttribute : Attribute;
