using System.ComponentModel;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: a model's cost methods, numbered in the order that <see cref="TreeBuilder"/> got them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITerms<TCost>
{
    /// <summary>Calls the cost method for an item or key; the item is 0 for a member with a single amount.</summary>
    TCost Cost(int term, int item, long amount);

    /// <summary>What the proof of convexity needs of the data on this range and does not get, or null.</summary>
    string? BrokenCondition(int term, int item, long min, long max);

    /// <summary>Whether the method's integer arithmetic is sure not to wrap on this range.</summary>
    bool Fits(int term, int item, long min, long max);
}
