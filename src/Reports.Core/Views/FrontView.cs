namespace MConvex.Reports.Views;

/// <summary>Any kind of front, with any type of cost, as the writers read it.</summary>
internal sealed class FrontView
{
    public required FrontKind Kind { get; init; }

    public required int PointCount { get; init; }

    public required Measure Cost { get; init; }

    /// <summary>What a point costs more than the one before.</summary>
    public required Measure Price { get; init; }

    /// <summary>What the cost is traded against: the count, that of each rank, or a second cost.</summary>
    public required Measure[] Counts { get; init; }

    /// <summary>The costs of the higher priorities, which are the same at every point.</summary>
    public required Measure[] HeldCosts { get; init; }

    public required Allocation FirstAmounts { get; init; }

    public required Func<int, IReadOnlyList<ElementShift>> Shifts { get; init; }

    /// <summary>The position of the knee, which is 0 on a straight front. A lexicographic front has none.</summary>
    public int? Knee { get; init; }

    public IReadOnlyList<int>? Ranks { get; init; }

    public bool IsCornersOnly { get; init; }

    public bool MayHaveGaps { get; init; }

    public int Last => PointCount - 1;

    public IEnumerable<int> Points => Enumerable.Range(0, PointCount);

    /// <summary>The first count that changes along the front. It never rises.</summary>
    public int LeadingRank => Math.Max(0, Array.FindIndex(Counts, count => count.Rise(0, Last) != 0));

    /// <summary>The count that falls at the step to a point. On a lexicographic front later ones may rise.</summary>
    public int RankLoweredAt(int point) =>
        Counts.Length == 1 ? 0 : Math.Max(0, Array.FindIndex(Counts, count => count.Rise(point - 1, point) != 0));

    /// <summary>
    /// The cheapest point for each count of the first rank; then, with that count at its least, the cheapest for each
    /// count of the second; and so on to the last point. With one count, that is every point.
    /// </summary>
    public IEnumerable<int> Milestones()
    {
        yield return 0;
        var rank = 0;
        var latest = 0;
        for (var point = 1; point < PointCount; point++)
        {
            while (rank < Counts.Length - 1 && Counts[rank].Rise(latest, Last) == 0)
                rank++;
            if (rank == Counts.Length - 1 || Counts[rank].Rise(latest, point) != 0)
                yield return latest = point;
        }
    }

    /// <summary>For each of some points, in order: how its amounts differ from those of the one before it.</summary>
    public IEnumerable<(int Point, IReadOnlyList<ElementShift> Shifts)> ShiftsBetween(IEnumerable<int> points)
    {
        var before = -1;
        foreach (var point in points)
        {
            yield return (point, point == before + 1 ? Shifts(point) : NetShifts(before, point));
            before = point;
        }
    }

    private ElementShift[] NetShifts(int from, int to)
    {
        var net = new Dictionary<int, ElementShift>();
        for (var point = from + 1; point <= to; point++)
        {
            foreach (var shift in Shifts(point))
                net[shift.Element] = shift with { Units = shift.Units + net.GetValueOrDefault(shift.Element).Units };
        }

        return [.. net.Values.Where(shift => shift.Units != 0)];
    }
}
