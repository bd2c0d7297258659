using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// Splits sets into two families, each nested or disjoint within itself. One family lies where the elements leave
/// their keys, and the other where they enter them. That is a colouring of the graph of crossings in two colours, in
/// which a set whose elements leave several keys can only have the second, and the other way round.
/// </summary>
internal sealed class FamilySplit
{
    private const int Unreached = -1;

    private readonly SetChains sets;
    private readonly NetworkModel model;
    private readonly List<Crossing> crossings;
    private readonly Buckets crossingLists;
    private readonly int[] crossingsByChain;

    // By chain: its family, and the crossing by which the search reached it, which is none at a start.
    private readonly bool?[] isAtTails;
    private readonly int[] reachedBy;

    public FamilySplit(NetworkModel model, SetChains sets, CancellationToken cancellationToken)
    {
        this.model = model;
        this.sets = sets;
        crossings = Crossings.Find(sets, cancellationToken);
        isAtTails = new bool?[sets.Count];
        reachedBy = new int[sets.Count];
        Array.Fill(reachedBy, Unreached);

        crossingLists = new Buckets(sets.Count);
        foreach (var (first, second) in crossings)
        {
            crossingLists.Count(sets.ChainOf(first));
            crossingLists.Count(sets.ChainOf(second));
        }

        crossingsByChain = new int[crossingLists.Arrange()];
        for (var index = 0; index < crossings.Count; index++)
        {
            crossingsByChain[crossingLists.Claim(sets.ChainOf(crossings[index].First))] = index;
            crossingsByChain[crossingLists.Claim(sets.ChainOf(crossings[index].Second))] = index;
        }

        Obstacle = Colour();
    }

    public bool HasCrossings => crossings.Count > 0;

    /// <summary>Why there is no split, as a sentence in the user's names, or null if there is one.</summary>
    public string? Obstacle { get; }

    public bool IsAtTails(int set) => isAtTails[sets.ChainOf(set)] == true;

    private string? Colour()
    {
        var pending = new Queue<int>();
        var chains = Enumerable.Range(0, sets.Count).Where(sets.StartsChain);
        foreach (var chain in model.HasBalances ? chains : [])
        {
            var leavesTwo = FindDifferentEnds(chain, model.TailBalances);
            var entersTwo = FindDifferentEnds(chain, model.HeadBalances);
            if (leavesTwo is { } leaving && entersTwo is { } entering)
                return NoCommonKey(leaving, entering);
            if (leavesTwo is null && entersTwo is null)
                continue;
            isAtTails[chain] = leavesTwo is null;
            pending.Enqueue(chain);
        }

        // The sets that have no choice go first. Each part of the graph that they do not reach may start either way.
        var obstacle = Spread(pending);
        foreach (var chain in chains.Where(chain => isAtTails[chain] is null))
        {
            isAtTails[chain] = true;
            pending.Enqueue(chain);
            obstacle ??= Spread(pending);
        }

        return obstacle;
    }

    /// <summary>Breadth first, so that an odd cycle that it meets is a short one.</summary>
    private string? Spread(Queue<int> pending)
    {
        while (pending.TryDequeue(out var chain))
        {
            foreach (var crossing in crossingLists.Of(chain, crossingsByChain))
            {
                var other = OtherChain(crossing, chain);
                if (isAtTails[other] == isAtTails[chain])
                    return DescribeClash(crossing);
                if (isAtTails[other] is not null)
                    continue;
                isAtTails[other] = !isAtTails[chain];
                reachedBy[other] = crossing;
                pending.Enqueue(other);
            }
        }

        return null;
    }

    private int OtherChain(int crossing, int chain) =>
        sets.ChainOf(crossings[crossing].First) + sets.ChainOf(crossings[crossing].Second) - chain;

    private Difference? FindDifferentEnds(int chain, int[] balanceOf)
    {
        int? first = null;
        for (var set = chain; set != SetChains.None; set = sets.OuterOf(set))
        {
            foreach (var element in sets.AddedBy(set))
            {
                first ??= element;
                if (balanceOf[element] != balanceOf[first.Value])
                    return new Difference(set, first.Value, element);
            }
        }

        return null;
    }

    private string NoCommonKey(Difference leaving, Difference entering) =>
        $"The items of {sets.NameOf(Math.Max(leaving.Set, entering.Set))} neither all leave one key nor all enter one: "
        + $"{sets.NameOfElement(leaving.One)} and {sets.NameOfElement(leaving.Other)} leave different ones, and "
        + $"{sets.NameOfElement(entering.One)} and {sets.NameOfElement(entering.Other)} enter different ones.";

    /// <summary>The ways back from the two ends of a clash either meet, or end at sets that have no choice.</summary>
    private string DescribeClash(int clash)
    {
        var one = WayBack(sets.ChainOf(crossings[clash].First));
        var other = WayBack(sets.ChainOf(crossings[clash].Second));
        var towardsClash = one.Crossings.Except(other.Crossings).Reverse();
        var steps = towardsClash.Append(clash).Concat(other.Crossings.Except(one.Crossings));
        var told = Text.List([.. steps.Select(crossing => Describe(crossings[crossing]))], most: 9);
        return one.Start == other.Start
            ? $"Groups cross in a ring of odd length, so they do not fall into two families: {told}."
            : $"Groups cross where their items leave or enter a key, and cannot change to the other end: {told}.";
    }

    private (List<int> Crossings, int Start) WayBack(int chain)
    {
        List<int> way = [];
        for (; reachedBy[chain] != Unreached; chain = OtherChain(reachedBy[chain], chain))
            way.Add(reachedBy[chain]);
        return (way, chain);
    }

    private string Describe(Crossing crossing)
    {
        var shared = sets.ElementsOf(crossing.First).Intersect(sets.ElementsOf(crossing.Second)).Min();
        return $"{sets.NameOf(crossing.First)} crosses {sets.NameOf(crossing.Second)} at {sets.NameOfElement(shared)}";
    }

    /// <summary>Two elements of a set that differ in one of their ends.</summary>
    private readonly record struct Difference(int Set, int One, int Other);
}
