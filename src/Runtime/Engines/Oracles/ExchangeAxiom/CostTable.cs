using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.ExchangeAxiom;

/// <summary>The cost of every point within the ranges of a small oracle, so that each is evaluated once.</summary>
internal sealed class CostTable<TCost>(long[] min, long[] max)
    where TCost : struct, INumber<TCost>
{
    private readonly List<TCost?> costs = [];

    /// <summary>The feasible points.</summary>
    public List<long[]> Solutions { get; } = [];

    /// <summary>Returns null if there are too many points or solutions.</summary>
    public static CostTable<TCost>? TryCreate(
        CheckedOracle<IOracle<TCost>, TCost> oracle, int mostPoints, int mostSolutions)
    {
        var widths = oracle.Max.Zip(oracle.Min, (max, min) => max - min + 1.0);
        if (widths.Aggregate(1.0, (size, width) => size * width) > mostPoints)
            return null;
        var table = new CostTable<TCost>(oracle.Min, oracle.Max);
        long[] point = [.. oracle.Min];
        do
        {
            table.costs.Add(oracle.Evaluate(point));
            if (table.costs[^1] is not null)
                table.Solutions.Add([.. point]);
            if (table.Solutions.Count > mostSolutions)
                return null;
        }
        while (table.Advance(point));
        return table;
    }

    /// <summary>The cost of a point within the ranges.</summary>
    public TCost? CostOf(long[] point)
    {
        // The amounts are the digits of the index, in the order in which Advance counts through them.
        var index = 0L;
        for (var element = point.Length - 1; element >= 0; element--)
            index = (index * (max[element] - min[element] + 1)) + (point[element] - min[element]);
        return costs[(int)index];
    }

    private bool Advance(long[] point)
    {
        for (var element = 0; element < point.Length; element++)
        {
            point[element]++;
            if (point[element] <= max[element])
                return true;
            point[element] = min[element];
        }

        return false;
    }
}
