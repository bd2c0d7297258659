using OxyPlot;

namespace MConvex.Reports.Rendering;

/// <summary>OxyPlot's SVG writer, which needs no native code and no installed font.</summary>
internal sealed class SvgCanvas(Stream stream, int width, int height)
    : SvgRenderContext(stream, width, height, isDocument: true, new Ruler(), OxyColors.White, true)
{
    private const string Fonts = "Helvetica, Arial, Liberation Sans, sans-serif";

    public static byte[] Draw(IPlotModel plot, int width, int height)
    {
        using var buffer = new MemoryStream();
        using var canvas = new SvgCanvas(buffer, width, height);
        plot.Paint(canvas, width, height);
        canvas.Complete();
        canvas.Flush();
        return buffer.ToArray();
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor c, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        // The writer puts the baseline at the bottom of the text's box, which leaves no room for descenders.
        var lift = (rotate == 0 ? new ScreenVector(0, 1) : new ScreenVector(1, 0)) * (fontSize / 5);
        base.DrawText(
            p - lift, PlainText.Restore(text), c, Fonts, fontSize, fontWeight, rotate, halign, valign, maxSize);
    }

    /// <summary>The viewer chooses the font, so this leaves room for a wide one such as DejaVu Sans.</summary>
    private sealed class Ruler() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(fontSize * text.Sum(Ems), fontSize * 1.1);

        // East Asian scripts start at U+2E80.
        private static double Ems(char letter) => letter switch
        {
            ' ' or ',' or '.' or '(' or ')' or '[' or ']' or 'f' or 'i' or 'j' or 'l' or 'r' or 't' => 0.4,
            'm' or 'w' or 'M' or 'W' or '…' or >= '\u2E80' => 1,
            _ => char.IsUpper(letter) ? 0.78 : 0.65,
        };
    }
}
