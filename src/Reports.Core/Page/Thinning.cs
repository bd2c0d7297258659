using MConvex.Reports.Views;

namespace MConvex.Reports.Page;

/// <summary>Chooses the points of a front that a page holds.</summary>
internal static class Thinning
{
    public const int MostPoints = 100_000;

    /// <summary>All the points if they fit; else the ends, the knee, and others evenly spread, in order.</summary>
    public static int[] PointsOf(FrontView front, int most = MostPoints)
    {
        if (front.PointCount <= most)
            return [.. front.Points];

        // The cheapest point for each count of the first rank is what a reader asks for first.
        int[] wanted = front.Knee is { } knee ? [knee] : [.. front.Milestones()];
        var favoured = Spread(wanted.Length, most / 2).Select(position => wanted[position]).ToArray();
        return [.. Spread(front.PointCount, most - favoured.Length).Union(favoured).Order()];
    }

    private static IEnumerable<int> Spread(int count, int most) => count <= most
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, most).Select(step => (int)((long)step * (count - 1) / (most - 1)));
}
