using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Matroids;
using static MConvex.Runtime.Core.Numbering;

namespace MConvex;

/// <summary>
/// Rules for choosing items, each at most once, under which the cheapest choice and its trade-offs are quick to find.
/// Pick a rule here, then the sets to choose from, then the cost:
/// <c>Matroid.Graphic(roads, r => r.From, r => r.To).SpanningTrees().WithCost(r => r.Miles).Minimize()</c>.
/// </summary>
public static class Matroid
{
    /// <summary>Any items, up to a number.</summary>
    public static Matroid<TItem> Uniform<TItem>(IEnumerable<TItem> items, int atMost) => MemoryBudget.Guard(() =>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(atMost);
        var list = new ItemList<TItem>(items, nameof(items));
        return new Matroid<TItem>(list, new GroupLimits(new int[list.Count], [atMost], _ => "all items"));
    });

    /// <summary>Up to a number of items from each group.</summary>
    /// <param name="items">The items to choose from.</param>
    /// <param name="groupBy">The key of an item's group. An item with a null key is under no limit.</param>
    /// <param name="atMost">How many items a group may give.</param>
    public static Matroid<TItem> Partition<TItem, TKey>(
        IEnumerable<TItem> items, Func<TItem, TKey?> groupBy, Func<TKey, int> atMost)
        where TKey : notnull => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(groupBy);
        ArgumentNullException.ThrowIfNull(atMost);
        var list = new ItemList<TItem>(items, nameof(items));
        var groups = new Numbering<TKey>();

        // Group 0 holds the items that have no key.
        var groupOf = list.Map(item => groups.NumberOf(groupBy(item)) - Null, nameof(groupBy));
        var keys = new ItemList<TKey>(groups.Keys, nameof(groupBy));
        var limits = keys.Map(atMost, nameof(atMost));
        if (Array.FindIndex(limits, limit => limit < 0) is >= 0 and var group)
        {
            throw new InvalidModelException(
                $"The group '{keys.NameOf(group)}' has the limit {Text.Number(limits[group])}. It must be 0 or more.");
        }

        return new Matroid<TItem>(list, new GroupLimits(groupOf, [list.Count, .. limits], NameOfGroup));

        string NameOfGroup(int number) => number == 0 ? "items with no key" : keys.NameOf(number + Null);
    });

    /// <summary>Edges of an undirected graph that form no cycle. Loops and parallel edges may occur.</summary>
    /// <param name="edges">The edges to choose from.</param>
    /// <param name="from">The vertex at one end of an edge.</param>
    /// <param name="to">The vertex at its other end.</param>
    /// <param name="vertices">Vertices that a spanning tree must reach even if no edge names them.</param>
    public static GraphicMatroid<TEdge> Graphic<TEdge, TVertex>(
        IEnumerable<TEdge> edges,
        Func<TEdge, TVertex> from,
        Func<TEdge, TVertex> to,
        IEnumerable<TVertex>? vertices = null)
        where TVertex : notnull => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        var list = new ItemList<TEdge>(edges, nameof(edges));
        var numbering = new Numbering<TVertex>();
        var ends = list.Map(
            edge => (From: numbering.NumberOf(from(edge)), To: numbering.NumberOf(to(edge))), "from' or 'to");
        if (Array.FindIndex(ends, edge => edge.From == Null || edge.To == Null) is >= 0 and var loose)
            throw new InvalidModelException($"The edge '{list.NameOf(loose)}' has null for a vertex. Give both ends.");
        foreach (var vertex in new ItemList<TVertex>(vertices ?? [], nameof(vertices)).Items)
            numbering.NumberOf(vertex);

        var names = new ItemList<TVertex>(numbering.Keys, nameof(vertices));
        list.NameOf = edge => $"{names.NameOf(ends[edge].From)} – {names.NameOf(ends[edge].To)}";
        return new GraphicMatroid<TEdge>(list, new Forests(ends, names.Count), names.NameOf);
    });

    /// <summary>
    /// Items that can each be given a slot of their own, such as workers who can each be given a job.
    /// </summary>
    /// <param name="items">The items to choose from.</param>
    /// <param name="slots">The slots that an item can fill. A slot takes one item.</param>
    public static TransversalMatroid<TItem, TSlot> Transversal<TItem, TSlot>(
        IEnumerable<TItem> items, Func<TItem, IEnumerable<TSlot>> slots)
        where TSlot : notnull => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(slots);
        var list = new ItemList<TItem>(items, nameof(items));
        var numbering = new Numbering<TSlot>();
        var slotsOf = list.Map(item => slots(item)?.Select(numbering.NumberOf).ToArray() ?? [Null], nameof(slots));
        if (Array.FindIndex(slotsOf, own => own.Contains(Null)) is >= 0 and var faulty)
        {
            throw new InvalidModelException(
                $"'{list.NameOf(faulty)}' has null for a slot. Give an empty list if it can fill none.");
        }

        return new TransversalMatroid<TItem, TSlot>(list, new Matchings(slotsOf, numbering.Keys.Count), numbering.Keys);
    });

    /// <summary>
    /// The sets that your own test allows. Every part of an allowed set must be allowed, and of two allowed sets the
    /// smaller must be able to take an item from the larger. That is spot-checked, and otherwise taken on trust.
    /// </summary>
    /// <param name="items">The items to choose from.</param>
    /// <param name="isIndependent">Whether these items, given in any order, may be chosen together.</param>
    /// <exception cref="InvalidModelException">The test is found to be no matroid.</exception>
    public static Matroid<TItem> FromIndependenceTest<TItem>(
        IEnumerable<TItem> items, Func<IReadOnlyList<TItem>, bool> isIndependent) => MemoryBudget.Guard(() =>
    {
        ArgumentNullException.ThrowIfNull(isIndependent);
        var list = new ItemList<TItem>(items, nameof(items));
        var rule = new TestedSets<TItem>(list, isIndependent);
        rule.SpotCheck();
        return new Matroid<TItem>(list, rule);
    });
}
