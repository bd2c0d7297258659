using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>What results need to know about a problem after it is solved: its elements and second objectives.</summary>
internal abstract class GroundSet(int elementCount)
{
    public int ElementCount { get; } = elementCount;

    /// <summary>The 0/1 count or the moves, or null if the problem declares neither.</summary>
    public Objective? Counted { get; init; }

    /// <summary>The ranks, or null if the problem declares none.</summary>
    public Objective? Ranked { get; init; }

    /// <summary>The groups and terms behind the elements, or null for a matroid or a plain oracle.</summary>
    public virtual DeclaredModel? Declaration => null;

    public abstract string NameOf(int element);

    /// <summary>The shortest name that no other element has, for people to read.</summary>
    public virtual string LabelOf(int element) => NameOf(element);

    /// <summary>A solution as text, or null to show each amount under its name.</summary>
    public virtual string? Summarize(IReadOnlyList<long> amounts) => null;

    public int RequireElement(int element) => (uint)element < (uint)ElementCount
        ? element
        : throw new ArgumentOutOfRangeException(
            nameof(element), element, $"There are {Text.Number(ElementCount)} elements.");

    public void RequireLength(ReadOnlySpan<long> amounts)
    {
        if (amounts.Length != ElementCount)
        {
            throw new ArgumentException(
                $"There are {Text.Number(ElementCount)} elements, but {Text.Number(amounts.Length)} amounts.",
                nameof(amounts));
        }
    }

    public string Describe(Transition transition) => transition switch
    {
        (Transition.Outside, var entering) => $"adding to '{NameOf(entering)}'",
        (var leaving, Transition.Outside) => $"taking from '{NameOf(leaving)}'",
        var (leaving, entering) => $"moving from '{NameOf(leaving)}' to '{NameOf(entering)}'",
    };

    /// <summary>The error for a solver that has met proof that the function is not M♮-convex.</summary>
    public static InvalidModelException NotConvex(string evidence) => new(
        $"The cost is not M♮-convex: {evidence}. Check a hand-written oracle with ExchangeCheck, and any cost "
        + "that is assumed to be convex.");
}
