namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The rule of a matroid on the elements 0..n − 1: which sets of them are independent, that is, allowed.
/// </summary>
internal abstract class Independence(int elementCount)
{
    public int ElementCount { get; } = elementCount;

    /// <summary>Whether the rule is known to be a matroid. The user's own test is not.</summary>
    public virtual bool IsProved => true;

    /// <summary>The error for a solver that has met proof that the rule is no matroid.</summary>
    public static InvalidModelException NoMatroid(string evidence) => new(
        $"The independence test does not describe a matroid: {evidence}. Every part of an allowed set must be allowed, "
        + "and of two allowed sets the smaller must be able to take an item from the larger. ExchangeCheck looks for a "
        + "counterexample.");

    /// <summary>An empty set.</summary>
    public abstract GrowingSet CreateSet();

    /// <summary>The fundamental circuits of an independent set.</summary>
    public abstract ExchangeTest ExchangesAt(int[] set);

    /// <summary>The same as lists, given also the set as zeros and ones.</summary>
    public virtual Circuits CircuitsAt(int[] set, long[] amounts) => new(ExchangesAt(set), set, amounts);

    public virtual bool IsIndependent(int[] set) => Array.TrueForAll(set, CreateSet().TryAdd);

    /// <summary>Takes each of the elements in turn if it fits.</summary>
    public int[] Greedy(IEnumerable<int> elements) => [.. elements.Where(CreateSet().TryAdd)];
}

/// <summary>Whether an independent set stays so when one element replaces another.</summary>
/// <param name="leaving">A member, or <see cref="Transition.Outside"/> if none leaves.</param>
/// <param name="entering">An element that is no member.</param>
internal delegate bool ExchangeTest(int leaving, int entering);

/// <summary>An independent set that grows and shrinks like a stack.</summary>
internal abstract class GrowingSet
{
    /// <summary>Adds an element that is no member, unless that would make the set dependent.</summary>
    public abstract bool TryAdd(int element);

    /// <summary>Takes out the member that was added last.</summary>
    public abstract void RemoveLast(int element);
}
