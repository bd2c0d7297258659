using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees.Ranks;

/// <summary>
/// An end, a group, or a bundle of a group's members. One that has members knows, for each category, the cheapest path
/// to take a unit from below and to give one, and the cheapest transitions that stay below.
/// </summary>
internal sealed class Branch<TCost>(int number, int? node, int category)
    where TCost : struct, INumber<TCost>
{
    private readonly int category = category;
    private readonly Branch<TCost>[] members = [];
    private readonly CostChange<TCost>?[] taking = [];
    private readonly CostChange<TCost>?[] giving = [];

    public Branch(int number, int? node, Branch<TCost>[] members, int categoryCount, SolveContext context)
        : this(number, node, category: 0)
    {
        this.members = members;
        taking = new CostChange<TCost>?[categoryCount];
        giving = new CostChange<TCost>?[categoryCount];
        Within = new Neighbourhood<TCost>(context, categoryCount);
        foreach (var member in members)
            member.Parent = this;
    }

    public int Number => number;

    /// <summary>Its node in the tree, or null for a bundle or the outside, which have no range and no cost.</summary>
    public int? Node => node;

    public Branch<TCost>? Parent { get; private set; }

    public bool IsStale { get; set; }

    /// <summary>The amounts are not trusted yet, so their sums may not fit a long.</summary>
    public Int128 Amount { get; set; }

    public CostChange<TCost> OwnCost { get; set; }

    /// <summary>What one unit less costs at the branch itself, or null if its range ends.</summary>
    public CostChange<TCost>? Down { get; set; } = default(CostChange<TCost>);

    public CostChange<TCost>? Up { get; set; } = default(CostChange<TCost>);

    /// <summary>The cost of all that is below, and the cheapest transitions there. It is null for an end.</summary>
    public Neighbourhood<TCost>? Within { get; }

    public void JoinMembers()
    {
        if (Within is not { } within)
            return;
        Amount = 0;
        within.Cost = default;
        Array.Clear(within.Cheapest);
        Array.Clear(taking);
        Array.Clear(giving);
        foreach (var member in members)
        {
            Amount += member.Amount;
            within.Cost += member.OwnCost + (member.Within?.Cost ?? default);
            Join(member, within);
        }
    }

    private static CostChange<TCost>? Sum(CostChange<TCost>? one, CostChange<TCost>? other) =>
        one is { } first && other is { } second ? Costs<TCost>.Add(first, second) : null;

    private void Join(Branch<TCost> member, Neighbourhood<TCost> within)
    {
        var first = member.Within is null ? member.category : 0;
        var last = member.Within is null ? member.category : taking.Length - 1;

        // Pair the member with those before it, and only then add it to them, so that no path is paired with itself.
        for (var own = first; own <= last; own++)
        {
            var take = member.PathToTake(own);
            var give = member.PathToGive(own);
            for (var other = 0; other < taking.Length; other++)
            {
                within.Offer(own, other, within.Cheaper(member.Within?.Cheapest[own, other], Sum(take, giving[other])));
                within.Offer(other, own, Sum(taking[other], give));
            }
        }

        for (var own = first; own <= last; own++)
        {
            taking[own] = within.Cheaper(taking[own], member.PathToTake(own));
            giving[own] = within.Cheaper(giving[own], member.PathToGive(own));
        }
    }

    private CostChange<TCost>? PathToTake(int from) => Within is null ? Down : Sum(taking[from], Down);

    private CostChange<TCost>? PathToGive(int to) => Within is null ? Up : Sum(giving[to], Up);
}
