using MConvex.Reports.Views;

namespace MConvex.Reports.Charts;

/// <summary>Elements that share a line of the allocation chart, which shows their mean.</summary>
internal sealed record Band(string Name, int[] Elements)
{
    /// <summary>The most bands that a chart can tell apart.</summary>
    public const int Most = 8;

    private const int NamedEachWay = 3;

    public static Band[] OnePerElement(FrontView front) =>
        [.. Enumerable.Range(0, front.FirstAmounts.Count).Select(element => Single(front, element))];

    /// <summary>Every element that moves: alone if it goes farthest, else with the others that go its way.</summary>
    /// <param name="front">The front.</param>
    /// <param name="points">The points that are drawn, in order.</param>
    /// <param name="start">How far each element has moved at the first point.</param>
    public static Band[] OfMovers(FrontView front, IEnumerable<int> points, long[] start)
    {
        // An element can move and come back, so its net change would not do.
        long[] moved = [.. start];
        long[] farthest = [.. start];
        foreach (var (_, shifts) in front.ShiftsBetween(points))
        {
            foreach (var (element, _, units) in shifts)
                farthest[element] = long.MaxMagnitude(farthest[element], moved[element] += units);
        }

        var movers = Enumerable.Range(0, farthest.Length)
            .Where(element => farthest[element] != 0)
            .OrderByDescending(element => Math.Abs(farthest[element]))
            .ToArray();
        return movers.Length <= Most
            ? Array.ConvertAll(movers, element => Single(front, element))
            :
            [
                .. Split(front, Array.FindAll(movers, element => farthest[element] > 0), "rise"),
                .. Split(front, Array.FindAll(movers, element => farthest[element] < 0), "fall").Reverse(),
            ];
    }

    private static Band Single(FrontView front, int element) => new(front.FirstAmounts.LabelOf(element), [element]);

    private static IEnumerable<Band> Split(FrontView front, int[] movers, string verb)
    {
        var named = movers.Length <= NamedEachWay + 1 ? movers.Length : NamedEachWay;
        foreach (var element in movers[..named])
            yield return Single(front, element);
        if (movers[named..] is [_, ..] others)
            yield return new(FormattableString.Invariant($"{others.Length:N0} others {verb} (mean)"), others);
    }
}
