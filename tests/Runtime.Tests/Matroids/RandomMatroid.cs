using static MConvex.Tests.Oracles.RandomFunctions;

namespace MConvex.Tests.Matroids;

public enum Kind
{
    Uniform,
    Partition,
    Graphic,
    Transversal,
    Vectors,
}

/// <summary>
/// A random matroid on the items 0..n − 1, beside a plain test of its rule that shares no code with it.
/// </summary>
internal sealed record RandomMatroid(Matroid<int> Matroid, Func<IReadOnlyList<int>, bool> Allows)
{
    public static RandomMatroid Of(Kind kind, Random random, int count)
    {
        var items = Enumerable.Range(0, count);
        var width = random.Next(1 + (count / 4), 2 + (2 * count / 3));
        return kind switch
        {
            Kind.Uniform => new(MConvex.Matroid.Uniform(items, width), set => set.Count <= width),
            Kind.Partition => Partition(Draw(count, () => random.Next(width)), Draw(width, () => random.Next(4))),
            Kind.Graphic => Graphic(Draw(count, () => (random.Next(width + 1), random.Next(width + 1)))),
            Kind.Transversal => Transversal(Draw(count, () => Draw(random.Next(4), () => random.Next(width)))),
            _ => Vectors(Draw(count, () => random.NextInt64(1L << width))),
        };

        RandomMatroid Partition(int[] groups, int[] limits) => new(
            MConvex.Matroid.Partition(items, item => groups[item], group => limits[group]),
            set => set.CountBy(item => groups[item]).All(group => group.Value <= limits[group.Key]));

        RandomMatroid Graphic((int From, int To)[] edges) => new(
            MConvex.Matroid.Graphic(items, item => edges[item].From, item => edges[item].To),
            set => AreLinearlyIndependent(set.Select(item => (1L << edges[item].From) ^ (1L << edges[item].To))));

        RandomMatroid Transversal(int[][] slots) => new(
            MConvex.Matroid.Transversal(items, item => slots[item]),
            set => CanPlace([.. set.Select(item => slots[item])], 0));

        RandomMatroid Vectors(long[] vectors)
        {
            return new(MConvex.Matroid.FromIndependenceTest(items, Test), Test);

            bool Test(IReadOnlyList<int> set) => AreLinearlyIndependent(set.Select(item => vectors[item]));
        }
    }

    /// <summary>Its bases, its independent sets, or those with a size in a random range.</summary>
    public (MatroidDomain<int> Domain, int Least, int Most) PickDomain(Random random)
    {
        var least = random.Next(Matroid.MaxSize + 1);
        var most = least + random.Next(4);
        return random.Next(3) switch
        {
            0 => (Matroid.Bases(), Matroid.MaxSize, int.MaxValue),
            1 => (Matroid.IndependentSets(), 0, int.MaxValue),
            _ => (Matroid.IndependentSets(new Bounds(least, most)), least, most),
        };
    }

    public Enumeration<long> Enumerate(long[] costs, int least, int most) =>
        new(Draw(costs.Length, () => (0L, 1L)), CostFunction(costs, least, most));

    public Func<long[], long?> CostFunction(long[] costs, int least, int most) => point =>
    {
        int[] set = [.. Enumerable.Range(0, point.Length).Where(item => point[item] == 1)];
        return set.Length >= least && set.Length <= most && Allows(set) ? set.Sum(item => costs[item]) : null;
    };

    private static bool CanPlace(ReadOnlySpan<int[]> slots, long taken)
    {
        foreach (var slot in slots.IsEmpty ? [] : slots[0])
        {
            if (((taken >> slot) & 1) == 0 && CanPlace(slots[1..], taken | (1L << slot)))
                return true;
        }

        return slots.IsEmpty;
    }

    /// <summary>Gaussian elimination on bits.</summary>
    private static bool AreLinearlyIndependent(IEnumerable<long> vectors)
    {
        var basis = new List<long>();
        foreach (var vector in vectors)
            basis.Add(basis.Aggregate(vector, (rest, other) => Math.Min(rest, rest ^ other)));
        return !basis.Contains(0);
    }
}
