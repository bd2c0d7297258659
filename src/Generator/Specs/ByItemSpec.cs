namespace MConvex.Generator.Specs;

/// <summary>The method of a solution that pairs the amounts of a collection or running total with the items.</summary>
/// <param name="Name">The name of the method.</param>
/// <param name="Accessibility">The widest that the type of the keys allows.</param>
/// <param name="KeyType">The type by which an amount is looked up.</param>
/// <param name="Reader">The runtime's method in <c>Solutions</c>, with its type arguments.</param>
internal sealed record ByItemSpec(string Name, string Accessibility, string KeyType, string Reader);
