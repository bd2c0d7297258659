using MConvex.Reports.Rendering;
using MConvex.Reports.Views;
using OxyPlot;
using OxyPlot.Series;

namespace MConvex.Reports.Charts;

/// <summary>The look that the charts share.</summary>
internal static class Theme
{
    public const int Margin = 12;

    public static readonly OxyColor Grid = OxyColor.Parse("#E6E8EB");
    public static readonly OxyColor Ink = OxyColor.Parse("#24292F");
    public static readonly OxyColor Muted = OxyColor.Parse("#656D76");

    /// <summary>Okabe and Ito's colours for colour-blind readers, with purple for their yellow.</summary>
    private static readonly OxyColor[] Palette = Array.ConvertAll(
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#5B3A96", "#000000"], OxyColor.Parse);

    private const int MostMarkedPoints = 60;

    public static OxyColor ColorOf(int series) => Palette[series % Palette.Length];

    /// <summary>An empty chart with the report's title, and notes below it.</summary>
    public static PlotModel Plot(Figure figure, IEnumerable<string> notes)
    {
        var footnotes = new Footnotes(notes, figure.Width);
        return new()
        {
            Title = figure.Title is { } title ? PlainText.Protect(title, figure.Width / 11) : null,
            TitleFontSize = 17,
            TitleFontWeight = FontWeights.Normal,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            DefaultFontSize = 13,
            TextColor = Ink,
            PlotAreaBorderThickness = default,
            Padding = new OxyThickness(Margin, Margin, 2 * Margin, Margin + footnotes.Height),
            Annotations = { footnotes },
        };
    }

    /// <summary>A line through the points. It is dashed where no solution need lie on it.</summary>
    public static LineSeries Line(FrontView front, Trace trace, OxyColor color) => new()
    {
        ItemsSource = trace.Points,
        Color = color,
        StrokeThickness = 2,
        LineStyle = front.MayHaveGaps ? LineStyle.Dash : LineStyle.Solid,
        LineJoin = LineJoin.Round,
        MarkerType = trace.Points.Count <= MostMarkedPoints ? MarkerType.Circle : MarkerType.None,
        MarkerSize = 3.5,
        MarkerFill = color,
    };
}
