namespace MConvex.Benchmarks.Networks;

/// <summary>A way from a plant to a shop, on which x units cost Curvature·x² + Price·x.</summary>
public sealed record Lane(int Plant, int Shop, long Capacity, long Price, long Curvature)
{
    /// <summary>A quarter of the plants are counted, each with all its lanes, so that the count fits.</summary>
    public bool IsCounted => Plant % 4 == 0;

    public long CostAt(long units) => ((Curvature * units) + Price) * units;
}

/// <summary>Plants send at most their supply along lanes, and shops get exactly their demand.</summary>
public sealed record Transport(Lane[] Lanes, long[] Supplies, long[] Demands)
{
    /// <summary>One unit from each plant to each shop, with a lane for every pair.</summary>
    public static Transport Assignment(int side)
    {
        var random = new Random(1);
        var lanes = Enumerable.Range(0, side * side)
            .Select(pair => new Lane(pair / side, pair % side, Capacity: 1, random.Next(1, 1000), Curvature: 0));
        long[] ones = [.. Enumerable.Repeat(1L, side)];
        return new Transport([.. lanes], ones, ones);
    }

    /// <summary>
    /// Lanes to shops at random. Supplies and demands come from a random plan, so there is a solution.
    /// </summary>
    /// <param name="side">How many plants there are, and how many shops.</param>
    /// <param name="laneCount">How many lanes there are.</param>
    /// <param name="range">The capacity of each.</param>
    /// <param name="isCurved">Whether costs are quadratic. Prices then grow with the range, as marginals do.</param>
    /// <param name="spareShare">By how much the supplies exceed that plan.</param>
    public static Transport Sparse(int side, int laneCount, long range, bool isCurved, double spareShare = 0)
    {
        var random = new Random(1);
        var lanes = new Lane[laneCount];
        var supplies = new long[side];
        var demands = new long[side];
        for (var index = 0; index < laneCount; index++)
        {
            var plant = (int)((long)index * side / laneCount);
            var shop = random.Next(side);
            var price = 1 + (long)(random.NextDouble() * (isCurved ? 3 * range : 1000));
            lanes[index] = new Lane(plant, shop, range, price, isCurved ? random.Next(1, 4) : 0);

            var planned = (long)(random.NextDouble() * range / 2);
            supplies[plant] += planned + (long)(planned * spareShare);
            demands[shop] += planned;
        }

        return new Transport(lanes, supplies, demands);
    }
}
