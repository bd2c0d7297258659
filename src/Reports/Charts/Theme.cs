using MConvex.Reports.Rendering;
using OxyPlot;
using OxyPlot.Series;

namespace MConvex.Reports.Charts;

/// <summary>The look that the charts share.</summary>
internal static class Theme
{
    public static readonly OxyColor Grid = OxyColor.Parse("#E6E8EB");

    private static readonly OxyColor Ink = OxyColor.Parse("#24292F");
    private static readonly OxyColor Muted = OxyColor.Parse("#656D76");

    /// <summary>Okabe and Ito's colours for colour-blind readers, with purple for their yellow.</summary>
    private static readonly OxyColor[] Palette = Array.ConvertAll(
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#5B3A96", "#000000"], OxyColor.Parse);

    private const int MostMarkedPoints = 60;

    public static OxyColor ColorOf(int series) => Palette[series % Palette.Length];

    public static PlotModel Plot(FrontReport report, string? note = null) => new()
    {
        Title = report.Title is { } title ? PlainText.Protect(title, report.Width / 11) : null,
        TitleFontSize = 17,
        TitleFontWeight = FontWeights.Normal,
        TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
        Subtitle = note,
        SubtitleFontSize = 12,
        SubtitleColor = Muted,
        DefaultFontSize = 13,
        TextColor = Ink,
        PlotAreaBorderThickness = default,
        Padding = new OxyThickness(12, 12, 24, 12),
    };

    public static LineSeries Line(FrontView front, Trace trace, OxyColor color) => new()
    {
        ItemsSource = trace.Points,
        Color = color,
        StrokeThickness = 2,
        LineJoin = LineJoin.Round,
        MarkerType = front.PointCount <= MostMarkedPoints ? MarkerType.Circle : MarkerType.None,
        MarkerSize = 3.5,
        MarkerFill = color,
    };
}
