namespace MConvex;

/// <summary>
/// Marks a method <c>(amount)</c> or <c>(item or key, amount)</c> as a term of the cost. It must be convex: each
/// further unit costs at least as much as the one before.
/// </summary>
/// <param name="target">The <c>nameof</c> of anything with an amount: an element, a collection, or a sum.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class CostAttribute(string target) : Attribute
{
    /// <summary>The name of what the cost applies to.</summary>
    public string Target { get; } = target;

    /// <summary>
    /// Costs of a higher priority are minimised first, and then held at their minimum. The cost of an answer, and that
    /// along a front, is the one of the lowest priority that occurs.
    /// </summary>
    public int Priority { get; set; }

    /// <summary>
    /// Has the method evaluated at every amount of its range when the model is solved, however wide that is. It is the
    /// safe way to turn off the warning that the analyzer cannot tell whether the method is convex.
    /// </summary>
    public bool CheckByValue { get; set; }

    /// <summary>
    /// Vouches that the method is convex where the analyzer cannot tell, which turns off its warning and the checks
    /// at run time. If the method is not convex, the answer may be wrong.
    /// </summary>
    public bool AssumeConvex { get; set; }
}
