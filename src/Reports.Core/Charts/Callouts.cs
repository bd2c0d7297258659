using MConvex.Reports.Scales;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Annotations;

namespace MConvex.Reports.Charts;

/// <summary>
/// Marks the ends and the knee with their cost and their excess over the cheapest. Each label takes the nearest place
/// that is clear of the line and of the other labels.
/// </summary>
/// <param name="figure">The front.</param>
/// <param name="line">The line on which the marks lie.</param>
/// <param name="place">Where a point of the front is.</param>
/// <param name="rank">The count to quote.</param>
internal sealed class Callouts(Figure figure, IReadOnlyList<DataPoint> line, Func<int, DataPoint> place, int rank)
    : Annotation
{
    /// <summary>The room that a label needs above its mark.</summary>
    public const int Headroom = 2 * LineHeight;

    private const int Size = 12;
    private const int LineHeight = 15;
    private const int MarkRadius = 5;
    private const int NearestGap = 9;

    // Above and to the right comes first, where a convex front that falls has room.
    private static readonly (int X, int Y)[] Directions =
        [(1, -1), (1, 0), (0, -1), (-1, -1), (1, 1), (-1, 0), (-1, 1), (0, 1)];

    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public override void Render(IRenderContext rc)
    {
        var area = base.GetClippingRect();
        var obstacles = Dots().ToList();
        var boxes = new List<OxyRect>();
        foreach (var (name, point) in figure.Landmarks)
        {
            var mark = Transform(place(point));
            var lines = LinesOf(name, point);
            var width = lines.Max(text => rc.MeasureText(text, ActualFont, Size).Width);
            var box = Candidates(mark, new OxySize(width, lines.Length * LineHeight), area).MinBy(candidate =>
                obstacles.Count(candidate.Inflate(3, 3).Contains)
                + (1_000 * boxes.Count(other => Overlap(other, candidate))));
            boxes.Add(box);
            Draw(rc, mark, lines, box, point == figure.Front.Knee && point > 0 ? Theme.ColorOf(1) : Theme.Ink);
        }
    }

    private static IEnumerable<OxyRect> Candidates(ScreenPoint mark, OxySize size, OxyRect area) =>
        from gap in Enumerable.Range(0, 8).Select(ring => NearestGap + (14 * ring))
        from direction in Directions
        let left = mark.X + (direction.X * gap) + (size.Width * (direction.X - 1) / 2)
        let top = mark.Y + (direction.Y * gap) + (size.Height * (direction.Y - 1) / 2)
        select new OxyRect(
            Math.Max(area.Left, Math.Min(left, area.Right - size.Width)),
            Math.Max(area.Top, Math.Min(top, area.Bottom - size.Height)),
            size.Width,
            size.Height);

    private static bool Overlap(OxyRect one, OxyRect other) =>
        one.Left < other.Right + 8 && other.Left < one.Right + 8 && one.Top < other.Bottom && other.Top < one.Bottom;

    /// <summary>Points along the line, a few pixels apart.</summary>
    private IEnumerable<ScreenPoint> Dots()
    {
        var corners = line.Select(Transform).ToArray();
        return corners.Zip(corners.Skip(1)).SelectMany(segment =>
        {
            var along = segment.Second - segment.First;
            var dots = 1 + (int)(along.Length / 3);
            return Enumerable.Range(1, dots).Select(dot => segment.First + (along * ((double)dot / dots)));
        }).Concat(corners.Take(1));
    }

    private string[] LinesOf(string name, int point)
    {
        var front = figure.Front;
        var other = point == 0 ? figure.Landmarks.Skip(1).FirstOrDefault().Point : 0;
        var cost = NumberText.Brief(front.Cost.At(point), front.Cost.Rise(other, point));
        var count = NumberText.Brief(front.Counts[rank].At(point), front.Counts[rank].Rise(other, point));
        var label = $"{name}: {cost} at {count}";
        return point == 0 ? [label] : [label, NumberText.Excess(front.Cost, point)];
    }

    private void Draw(IRenderContext rc, ScreenPoint mark, string[] lines, OxyRect box, OxyColor color)
    {
        var nearest = new ScreenPoint(Math.Clamp(mark.X, box.Left, box.Right), Math.Clamp(mark.Y, box.Top, box.Bottom));
        if (nearest.DistanceTo(mark) > 2 * NearestGap)
            rc.DrawLine([mark, nearest], Theme.Muted, 1, EdgeRenderingMode.PreferGeometricAccuracy);
        rc.DrawCircle(mark, MarkRadius, color, OxyColors.Undefined, 0, EdgeRenderingMode.PreferGeometricAccuracy);

        // The box may be wider than its text, which keeps to the side of the mark.
        var isLeftOfMark = box.Center.X < mark.X;
        var alignment = isLeftOfMark ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        for (var row = 0; row < lines.Length; row++)
        {
            var start = new ScreenPoint(isLeftOfMark ? box.Right : box.Left, box.Top + (row * LineHeight));
            rc.DrawText(start, lines[row], color, ActualFont, Size, horizontalAlignment: alignment);
        }
    }
}
