namespace MConvex.Tests.Oracles;

/// <summary>Small random functions. Half of them have so few distinct costs that ties are everywhere.</summary>
internal static class RandomFunctions
{
    /// <summary>An M♮-convex function, laminar or not.</summary>
    public static FunctionOracle<long> Convex(Random random, bool zeroOne, int? elementCount = null)
    {
        var count = elementCount ?? (zeroOne ? random.Next(1, 10) : random.Next(1, 6));
        return zeroOne && random.Next(2) == 0 ? Assignment(random, count) : Laminar(random, count, zeroOne);
    }

    /// <summary>Any costs at all, on a domain with holes.</summary>
    public static FunctionOracle<long> Arbitrary(Random random, bool zeroOne, int? elementCount = null)
    {
        var ranges = Ranges(random, elementCount ?? random.Next(2, zeroOne ? 8 : 5), zeroOne);
        var spread = Spread(random);
        var holes = random.Next(3);
        var start = PointIn(ranges, random);
        var costs = new Enumeration<long>(
            ranges, point => random.Next(5) < holes && !point.SequenceEqual(start) ? null : random.Next(spread))
            .Feasible.ToDictionary(entry => string.Join(' ', entry.Point), entry => entry.Cost);
        return new(ranges, start, point => costs.TryGetValue(string.Join(' ', point), out var cost) ? cost : null);
    }

    public static Func<int, bool> Counted(Random random, int count)
    {
        var counted = Draw(count, () => random.Next(2) == 0);
        return element => counted[element];
    }

    /// <summary>From one to five ranks, with free elements or without.</summary>
    public static Func<int, int?> Ranks(Random random, int count)
    {
        var lowest = random.Next(2);
        var highest = random.Next(1, 6);
        var ranks = Draw(count, () => random.Next(lowest, highest + 1));
        return element => ranks[element] == 0 ? null : ranks[element];
    }

    public static int Spread(Random random) => random.Next(2) == 0 ? 3 : 40;

    public static T[] Draw<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private static FunctionOracle<long> Laminar(Random random, int count, bool zeroOne)
    {
        var ranges = Ranges(random, count, zeroOne);
        var start = PointIn(ranges, random);
        var spread = Spread(random);
        var terms = new List<Func<long[], long?>>();
        Split([.. Enumerable.Range(0, count).OrderBy(_ => random.Next())]);
        return new(ranges, start, point => terms.Aggregate((long?)0, (sum, term) => sum + term(point)));

        void Split(int[] members)
        {
            var slack = members.Length == 1 ? 9 : random.Next(members.Length == count ? 0 : 1, 4);
            var middle = members.Sum(member => start[member]);
            var square = random.Next(spread / 2 + 1);
            var slope = random.Next(-spread, spread);
            terms.Add(point => members.Sum(member => point[member]) - middle is var x && Math.Abs(x) <= slack
                ? (square * x * x) + (slope * x)
                : null);
            if (members.Length == 1)
                return;
            foreach (var part in members.Chunk(random.Next(1, members.Length)))
                Split(part);
        }
    }

    /// <summary>The cost of the best assignment of the chosen workers to jobs, which is not laminar.</summary>
    private static FunctionOracle<long> Assignment(Random random, int count)
    {
        var jobs = random.Next(1, 6);
        var spread = Spread(random);
        var wages = Draw(
            count, () => Draw(jobs, () => random.Next(3) == 0 ? (long?)null : random.Next(-spread, spread / 2)));
        var ranges = Draw(count, () => (0L, 1L));
        var feasible = new Enumeration<long>(ranges, point => Best(point, 0, 0)).Feasible;
        var start = feasible[random.Next(feasible.Count)].Point;
        var costs = feasible.ToDictionary(entry => Key(entry.Point), entry => entry.Cost);
        var slack = random.Next(4);
        return new(ranges, start, point =>
            Math.Abs(point.Sum() - start.Sum()) <= slack && costs.TryGetValue(Key(point), out var cost) ? cost : null);

        static long Key(long[] point) => point.Aggregate(0L, (key, amount) => (2 * key) + amount);

        long? Best(long[] point, int worker, int taken) => worker == count ? 0
            : point[worker] == 0 ? Best(point, worker + 1, taken)
            : Enumerable.Range(0, jobs).Where(job => ((taken >> job) & 1) == 0 && wages[worker][job] is not null)
                .Min(job => wages[worker][job] + Best(point, worker + 1, taken | (1 << job)));
    }

    private static (long Min, long Max)[] Ranges(Random random, int count, bool zeroOne) => Draw(count, () =>
    {
        long least = zeroOne ? 0 : random.Next(-2, 2);
        return (least, least + (zeroOne ? 1 : random.Next(5)));
    });

    private static long[] PointIn((long Min, long Max)[] ranges, Random random) =>
        Array.ConvertAll(ranges, range => random.NextInt64(range.Min, range.Max + 1));
}
