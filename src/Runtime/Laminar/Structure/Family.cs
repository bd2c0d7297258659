using MConvex.CompilerServices;

namespace MConvex.Laminar.Structure;

/// <summary>
/// The sets as they were declared, before they are nested. Each has a number: the elements first, then the other
/// targets' items in the order of declaration, which puts every set after its members.
/// </summary>
internal sealed class Family
{
    private readonly int[] firstSets;
    private readonly int[] memberStarts;
    private readonly int[] members;

    public Family(Target[] targets)
    {
        firstSets = new int[targets.Length];
        ElementCount = targets.Sum(target => target.Kind == TargetKind.Elements ? target.Count : 0);
        Places = new Place[targets.Sum(target => target.Count)];
        var (nextElement, nextGroup) = (0, ElementCount);
        foreach (var target in targets)
        {
            ref var next = ref target.Kind == TargetKind.Elements ? ref nextElement : ref nextGroup;
            firstSets[target.Index] = next;
            for (var item = 0; item < target.Count; item++)
                Places[next++] = new Place(target.Index, item);
        }

        // The starts sit two places late while counting and one while filling, which leaves them right at the end.
        var starts = memberStarts = new int[Places.Length - ElementCount + 2];
        ForEachMember(targets, (group, _) => starts[group + 2]++);
        for (var group = 2; group < starts.Length; group++)
            starts[group] += starts[group - 1];
        var filled = members = new int[starts[^1]];
        ForEachMember(targets, (group, member) => filled[starts[group + 1]++] = member);
    }

    public int ElementCount { get; }

    public Place[] Places { get; }

    public int FirstSetOf(Target target) => firstSets[target.Index];

    /// <summary>The sets that a set adds up. The total lists none, since it takes whatever is left.</summary>
    public ReadOnlySpan<int> MembersOf(int set) =>
        set < ElementCount
            ? []
            : members.AsSpan(memberStarts[set - ElementCount]..memberStarts[set - ElementCount + 1]);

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
