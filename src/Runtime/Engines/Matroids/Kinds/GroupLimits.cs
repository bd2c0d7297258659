namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The partition matroid: at most so many elements of each group. With one group it is the uniform matroid.
/// </summary>
internal sealed class GroupLimits(int[] groupOf, int[] limits, Func<int, string> nameOfGroup)
    : Independence(groupOf.Length)
{
    public int[] GroupOf => groupOf;

    public int[] Limits => limits;

    /// <summary>Made on first use. Two threads may both make it, to no harm.</summary>
    private ElementLists Groups =>
        field ??= new ElementLists(limits.Length, groupOf.Length, element => [groupOf[element]]);

    public string NameOfGroup(int group) => nameOfGroup(group);

    public override GrowingSet CreateSet() => new Room(groupOf, [.. limits]);

    public override ExchangeTest ExchangesAt(int[] set)
    {
        int[] room = [.. limits];
        foreach (var element in set)
            room[groupOf[element]]--;
        return (leaving, entering) =>
            room[groupOf[entering]] > 0 || (leaving != Transition.Outside && groupOf[leaving] == groupOf[entering]);
    }

    public override Circuits CircuitsAt(int[] set, long[] amounts) => new WithinGroups(this, set, amounts);

    private sealed class WithinGroups(GroupLimits rule, int[] set, long[] amounts)
        : Circuits(rule.ExchangesAt(set), set, amounts)
    {
        public override void ListReplacements(int member, List<int> found) => ListOpposites(member, found);

        public override void ListReplaceable(int element, List<int> found) => ListOpposites(element, found);

        private void ListOpposites(int element, List<int> found)
        {
            foreach (var other in rule.Groups[rule.GroupOf[element]])
            {
                if (Amounts[other] != Amounts[element])
                    found.Add(other);
            }
        }
    }

    private sealed class Room(int[] groupOf, int[] room) : GrowingSet
    {
        public override bool TryAdd(int element)
        {
            if (room[groupOf[element]] == 0)
                return false;
            room[groupOf[element]]--;
            return true;
        }

        public override void RemoveLast(int element) => room[groupOf[element]]++;
    }
}
