using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>The matroid that the user's own test describes.</summary>
internal sealed class TestedSets<TItem>(ItemList<TItem> items, Func<IReadOnlyList<TItem>, bool> isIndependent)
    : Independence(items.Count)
{
    // The calls of the test that the spot check may take, unless a single round of it needs more.
    private const int SpotCheckCalls = 4096;
    private const int MostRounds = 64;

    public override bool IsProved => false;

    public override GrowingSet CreateSet() => new Members(this);

    public override ExchangeTest ExchangesAt(int[] set) =>
        (leaving, entering) => IsIndependent([.. set.Where(element => element != leaving), entering]);

    public override bool IsIndependent(int[] set)
    {
        try
        {
            return isIndependent(Array.ConvertAll(set, element => items[element]));
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"The independence test for {Describe(set)}", exception);
        }
    }

    /// <summary>
    /// Looks for proof that the test is no matroid, which a greedy solver could pass by. In a matroid, the sets that
    /// cannot grow within any given part of the items all have one size.
    /// </summary>
    public void SpotCheck()
    {
        if (!IsIndependent([]))
            throw NoMatroid("it refuses the empty set");
        var random = new Random(0);
        for (var round = 0; round < Math.Clamp(SpotCheckCalls / ((2 * ElementCount) + 1), 1, MostRounds); round++)
        {
            int[] part = [.. Enumerable.Range(0, ElementCount)];
            random.Shuffle(part);
            part = round == 0 ? part : part[..random.Next(ElementCount + 1)];
            var one = Greedy(part);
            var other = Greedy(Enumerable.Reverse(part));
            if (one.Length != other.Length)
            {
                var (smaller, larger) = one.Length < other.Length ? (one, other) : (other, one);
                throw NoMatroid(
                    $"it allows {Describe(smaller)} and {Describe(larger)}, "
                    + "but the first can take no item from the second");
            }
        }
    }

    private string Describe(int[] set) =>
        $"{{{Text.List([.. set.Order().Select(element => $"'{items.NameOf(element)}'")])}}}";

    private sealed class Members(TestedSets<TItem> rule) : GrowingSet
    {
        private readonly List<int> members = [];

        public override bool TryAdd(int element)
        {
            if (!rule.IsIndependent([.. members, element]))
                return false;
            members.Add(element);
            return true;
        }

        public override void RemoveLast(int element) => members.RemoveAt(members.Count - 1);
    }
}
