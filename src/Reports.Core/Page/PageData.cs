using MConvex.CompilerServices;
using MConvex.Reports.Output;
using MConvex.Reports.Scales;
using MConvex.Reports.Tables;
using MConvex.Reports.Views;

namespace MConvex.Reports.Page;

/// <summary>
/// What the page's scripts read. Costs, counts and amounts are text, since a number in JavaScript is a double. Most
/// arrays have an entry for each point that the page holds, or for each element.
/// </summary>
internal static class PageData
{
    // Positions on the chart are whole numbers up to this, which are shorter than fractions.
    private const int ChartSize = 100_000;

    public static JsonObject Of(Figure figure)
    {
        var front = figure.Front;
        var points = Thinning.PointsOf(front);
        var json = new JsonObject();
        json.Add("caveats", figure.Caveats);
        json.Add("pointCount", front.PointCount);
        json.Add("isCornersOnly", front.IsCornersOnly);
        json.Add("mayHaveGaps", front.MayHaveGaps);
        json.Add("points", points);
        json.AddObjects("landmarks", figure.Landmarks, (entry, landmark) =>
        {
            entry.Add("name", landmark.Name);
            entry.Add("index", Array.BinarySearch(points, landmark.Point));
        });
        AddMeasures(json, figure, points);
        AddNextSteps(json, front, points);
        AddChart(json, figure, points);
        AddElements(json, front.FirstAmounts);
        json.Add("shifts", front.ShiftsBetween(points), (writer, step) =>
            writer.WriteStringValue(string.Join(' ', step.Shifts.Select(Describe))));
        return json;

        static string Describe(ElementShift shift) => FormattableString.Invariant($"{shift.Element}:{shift.Units}");
    }

    private static void AddMeasures(JsonObject json, Figure figure, int[] points)
    {
        var front = figure.Front;
        json.Add("costName", figure.CostName);
        json.Add("costType", front.Cost.Type);
        json.Add("costs", points.Select(front.Cost.TextAt));
        json.AddObjects("counts", Enumerable.Range(0, front.Counts.Length), (entry, rank) =>
        {
            entry.Add("name", figure.CountName(rank));
            entry.Add("type", front.Counts[rank].Type);
            entry.Add("values", points.Select(front.Counts[rank].TextAt));
        });
        json.AddObjects("heldCosts", front.HeldCosts, (entry, held) =>
        {
            entry.Add("name", held.Name);
            entry.Add("value", held.TextAt(0));
        });
    }

    /// <summary>The step after each point but the last. It leads to the front's next point, held or not.</summary>
    private static void AddNextSteps(JsonObject json, FrontView front, int[] points)
    {
        var next = points.SkipLast(1).Select(point => point + 1);
        json.Add("nextPrices", next.Select(front.Price.TextAt));
        json.Add("nextRanks", next.Select(front.RankLoweredAt));
        json.Add("nextCounts", next.Select(point => front.Counts[front.RankLoweredAt(point)].TextAt(point)));
    }

    private static void AddChart(JsonObject json, Figure figure, int[] points)
    {
        var front = figure.Front;
        var cost = (Scale: Scale.OfCost(front), Name: figure.CostName);
        var count = front.Counts is []
            ? cost
            : (Scale: Scale.OfCount(front, front.LeadingRank), Name: figure.CountName(front.LeadingRank));
        json.Add("chartSize", ChartSize);
        json.AddObjects("axes", [count, cost], (entry, axis) =>
        {
            entry.Add("title", axis.Scale.TitleFor(axis.Name));
            entry.Add("positions", points.Select(point => OnChart(axis.Scale.PositionOf(point))));
            entry.AddObjects("ticks", axis.Scale.Ticks(most: 8), (mark, tick) =>
            {
                mark.Add("position", OnChart(tick.Position));
                mark.Add("label", tick.Label);
            });
        });

        static int OnChart(double position) => (int)Math.Round(position * ChartSize);
    }

    private static void AddElements(JsonObject json, Allocation amounts)
    {
        var elements = Enumerable.Range(0, amounts.Count);
        json.Add("names", elements.Select(amounts.NameOf));
        json.Add("labels", elements.Select(element =>
            amounts.LabelOf(element) is var label && label != amounts.NameOf(element) ? label : null));
        json.Add("firstAmounts", amounts.Select(CsvTable.Digits));
        if (ModelOutline.BaselineOf(amounts) is { } baseline)
            json.Add("baseline", baseline.Select(CsvTable.Digits));

        var groupings = Grouping.AllOf(amounts);
        json.AddObjects("groupings", groupings, (entry, grouping) =>
        {
            entry.Add("name", grouping.Name);
            entry.Add("keys", grouping.Keys);
            entry.Add("keyOf", grouping.KeyOf);
        });
        if (GridAxes.Find(groupings) is { } grid)
            json.Add("grid", [grid.Rows, grid.Columns]);
        json.Add("cheapestHeadings", CsvTable.Headings(PlanCsv.Headings(groupings, "Cheapest")));
        json.Add("baselineHeadings", CsvTable.Headings(PlanCsv.Headings(groupings, "Baseline")));
    }
}
