using OxyPlot;

namespace MConvex.Reports.Rendering;

/// <summary>OxyPlot's SVG writer, which needs no native code and no installed font.</summary>
internal sealed class SvgCanvas(Stream stream, int width, int height)
    : SvgRenderContext(stream, width, height, isDocument: true, new Ruler(), OxyColors.White, true)
{
    // These have the same widths, which are the ones that the layout assumes.
    private const string Fonts = "Helvetica, Arial, Liberation Sans, sans-serif";

    public static void Draw(IPlotModel plot, int width, int height, Stream stream)
    {
        // The writer closes the stream that it is given.
        using var buffer = new MemoryStream();
        using var canvas = new SvgCanvas(buffer, width, height);
        plot.Paint(canvas, width, height);
        canvas.Complete();
        canvas.Flush();
        buffer.WriteTo(stream);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize) =>
        base.DrawText(p, PlainText.Restore(text), c, Fonts, fontSize, fontWeight, rotate, halign, valign, maxSize);

    /// <summary>Measures by OxyPlot's table for Helvetica, with a stand-in for each letter that the table lacks.</summary>
    private sealed class Ruler() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(string.Concat(text?.Select(StandIn) ?? []), "Arial", fontSize, fontWeight);

        // East Asian scripts start at U+2E80 and are a full em wide.
        private static char StandIn(char letter) => letter switch { <= '~' => letter, '…' or >= '\u2E80' => '@', _ => 'X' };
    }
}
