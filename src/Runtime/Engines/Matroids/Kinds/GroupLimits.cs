namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The partition matroid: at most so many elements of each group. With one group it is the uniform matroid.
/// </summary>
internal sealed class GroupLimits(int[] groupOf, int[] limits) : Independence(groupOf.Length)
{
    public override GrowingSet CreateSet() => new Room(groupOf, [.. limits]);

    public override ExchangeTest ExchangesAt(int[] set)
    {
        int[] room = [.. limits];
        foreach (var element in set)
            room[groupOf[element]]--;
        return (leaving, entering) =>
            room[groupOf[entering]] > 0 || (leaving != Transition.Outside && groupOf[leaving] == groupOf[entering]);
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
