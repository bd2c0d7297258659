using MConvex.CompilerServices;
using MConvex.Core;

namespace MConvex.Model;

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
        ForEachMember(targets, (group, _) => memberLists.Count(group));
        members = new int[memberLists.Arrange()];
        ForEachMember(targets, (group, member) => members[memberLists.Claim(group)] = member);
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

    private void ForEachMember(Target[] targets, Action<int, int> visit)
    {
        foreach (var target in targets)
        {
            var first = FirstSetOf(target) - ElementCount;
            foreach (var source in target.Members)
            {
                for (int item = 0, firstMember = FirstSetOf(source); item < source.Count; item++)
                {
                    if (target.Kind == TargetKind.RunningTotal && item > 0)
                        visit(first + item, FirstSetOf(target) + item - 1);
                    var own = target.Kind switch
                    {
                        TargetKind.Grouping => target.KeyOf[item],
                        TargetKind.RunningTotal => item,
                        _ => 0,
                    };
                    if (own >= 0)
                        visit(first + own, firstMember + item);
                }
            }
        }
    }
}

/// <summary>Which item of which target a set is.</summary>
internal readonly record struct Place(int Target, int Item);
