using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// The sets as they were declared, before they are nested. Each has a number: the elements first, then the other
/// targets' items in the order of declaration, which puts every set after its members.
/// </summary>
internal sealed class DeclaredSets
{
    private readonly int[] firstSets;
    private readonly Buckets memberLists;
    private readonly int[] members;

    public DeclaredSets(Target[] targets)
    {
        firstSets = new int[targets.Length];
        ElementCount = targets.Sum(target => target.Kind == TargetKind.Elements ? target.Count : 0);
        Places = new Place[targets.Sum(target => target.Count)];
        var nextElement = 0;
        var nextGroup = ElementCount;
        foreach (var target in targets)
        {
            ref var next = ref target.Kind == TargetKind.Elements ? ref nextElement : ref nextGroup;
            firstSets[target.Index] = next;
            for (var item = 0; item < target.Count; item++)
                Places[next++] = new Place(target.Index, item);
        }

        memberLists = new Buckets(Places.Length - ElementCount);
        ForEachMember(targets, new Counter(memberLists));
        members = new int[memberLists.Arrange()];
        ForEachMember(targets, new Lister(memberLists, members));
    }

    public int ElementCount { get; }

    public Place[] Places { get; }

    public int FirstSetOf(Target target) => firstSets[target.Index];

    /// <summary>The sets that a set adds up. The total lists none, since it takes whatever is left.</summary>
    public ReadOnlySpan<int> MembersOf(int set) =>
        set < ElementCount
            ? []
            : memberLists.Of(set - ElementCount, members);

    /// <summary>The elements of a set, each once.</summary>
    public HashSet<int> ElementsOf(int set)
    {
        HashSet<int> seen = [set];
        for (var pending = new Stack<int>([set]); pending.TryPop(out var next);)
        {
            foreach (var member in MembersOf(next))
            {
                if (seen.Add(member))
                    pending.Push(member);
            }
        }

        seen.RemoveWhere(found => found >= ElementCount);
        return seen;
    }

    /// <summary>Visits each member with its group, which is numbered from the first set that is no element.</summary>
    private void ForEachMember<TVisitor>(Target[] targets, TVisitor visitor)
        where TVisitor : struct, IMemberVisitor
    {
        foreach (var target in targets)
        {
            if (target.Kind == TargetKind.RunningTotal)
            {
                ForEachMemberOfRunningTotal(target, visitor.Visit);
                continue;
            }

            var first = FirstSetOf(target) - ElementCount;
            foreach (var source in target.Members)
            {
                var firstMember = FirstSetOf(source);
                for (var item = 0; item < source.Count; item++)
                {
                    var key = target.Kind == TargetKind.Grouping ? target.KeyOf[item] : 0;
                    if (key != Numbering.Null)
                        visitor.Visit(first + key, firstMember + item);
                }
            }
        }
    }

    /// <summary>Each set holds its own item, and the last set with the same key.</summary>
    private void ForEachMemberOfRunningTotal(Target target, Action<int, int> visit)
    {
        var lastSets = new int?[target.KeyOf.DefaultIfEmpty().Max() + 1];
        for (var item = 0; item < target.Count; item++)
        {
            var set = FirstSetOf(target) + item;
            var position = target.PositionOf(item);
            ref var last = ref lastSets[target.Positions is null ? 0 : target.KeyOf[position]];
            if (last is { } before)
                visit(set - ElementCount, before);
            visit(set - ElementCount, FirstSetOf(target.Members[0]) + position);
            last = set;
        }
    }

    // Structs, so that the visit of each of a million members is no call.
    private interface IMemberVisitor
    {
        void Visit(int group, int member);
    }

    private readonly struct Counter(Buckets lists) : IMemberVisitor
    {
        public void Visit(int group, int member) => lists.Count(group);
    }

    private readonly struct Lister(Buckets lists, int[] members) : IMemberVisitor
    {
        public void Visit(int group, int member) => members[lists.Claim(group)] = member;
    }
}

/// <summary>Which item of which target a set is.</summary>
internal readonly record struct Place(int Target, int Item);
