using System.Numerics;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A set of tolls, one for each category. A toll is added to the cost of each end of its category. All solutions have
/// as many ends, so only the differences between tolls matter, and the window limits those.
/// </summary>
internal sealed class TollWindow<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly int categoryCount;
    private readonly TCost[] limits;

    /// <summary>A window in which no two tolls are further apart than a width.</summary>
    public TollWindow(int categoryCount, TCost width)
    {
        this.categoryCount = categoryCount;
        limits = new TCost[categoryCount * categoryCount];
        Array.Fill(limits, width);
    }

    /// <summary>The most by which the toll of one category exceeds that of another.</summary>
    public TCost MostExcess(int category, int other) => limits[(category * categoryCount) + other];

    /// <summary>The smallest part of this window that holds some sets of tolls and a margin around them.</summary>
    public TollWindow<TCost> Around(ReadOnlySpan<TCost[]> needed, TCost margin)
    {
        var part = new TollWindow<TCost>(categoryCount, TCost.Zero);
        for (var category = 0; category < categoryCount; category++)
        {
            for (var other = 0; other < categoryCount; other++)
            {
                var excess = needed[0][category] - needed[0][other];
                foreach (var tolls in needed)
                    excess = TCost.Max(excess, tolls[category] - tolls[other]);
                part.limits[(category * categoryCount) + other] =
                    TCost.Min(excess + margin, MostExcess(category, other));
            }
        }

        return part;
    }
}
