using OxyPlot;
using SkiaSharp;

namespace MConvex.Reports.Png;

/// <summary>
/// Draws with Skia in a font that the package carries. OxyPlot's own Skia adapter takes installed fonts only, and a
/// server or a container often has none.
/// </summary>
internal sealed class PngCanvas(SKCanvas canvas, Func<string, string> toShown) : ClippingRenderContext
{
    private const int PixelsPerUnit = 2;

    private static readonly SKTypeface Bundled =
        SKTypeface.FromStream(typeof(PngCanvas).Assembly.GetManifestResourceStream("Font.ttf"));

    /// <summary>
    /// MConvex.Reports.Core calls this by name, perhaps from a later version, so its signature must not change.
    /// </summary>
    public static byte[] Draw(Action<IRenderContext> paint, Func<string, string> toShown, int width, int height)
    {
        using var bitmap = new SKBitmap(width * PixelsPerUnit, height * PixelsPerUnit, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(PixelsPerUnit);
        paint(new PngCanvas(canvas, toShown));
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
        return png.ToArray();
    }

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
            DrawPath(points, OxyColors.Undefined, stroke, thickness, dashArray, false);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        DrawPath(points, fill, stroke, thickness, dashArray, true);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        text = toShown(text);
        using var font = FontFor(text, fontSize);
        using var paint = PaintOf(fill);
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate((float)p.X, (float)p.Y);
        canvas.RotateDegrees((float)rotate);

        // Both alignments run from -1 to 1.
        var left = -font.MeasureText(text) * ((int)halign + 1) / 2;
        var top = -font.Spacing * ((int)valign + 1) / 2;
        canvas.DrawText(text, left, top - font.Metrics.Ascent, SKTextAlign.Left, font, paint);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        text = toShown(text ?? "");
        using var font = FontFor(text, fontSize);
        return text == "" ? OxySize.Empty : new OxySize(font.MeasureText(text), font.Spacing);
    }

    protected override void SetClip(OxyRect area)
    {
        canvas.Save();
        canvas.ClipRect(new SKRect((float)area.Left, (float)area.Top, (float)area.Right, (float)area.Bottom));
    }

    protected override void ResetClip() => canvas.Restore();

    /// <summary>The bundled font has Latin, Greek and Cyrillic. For other scripts an installed one may do.</summary>
    private static SKFont FontFor(string text, double size)
    {
        var typeface = Bundled.ContainsGlyphs(text) ? Bundled : SKFontManager.Default.FontFamilies
            .Select(SKTypeface.FromFamilyName)
            .FirstOrDefault(installed => installed.ContainsGlyphs(text), Bundled);
        return new(typeface, (float)size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };
    }

    private static SKPaint PaintOf(OxyColor color) => new() { Color = color.ToUint(), IsAntialias = true };

    private void DrawPath(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes, bool isClosed)
    {
        using var path = new SKPath();
        path.AddPoly([.. points.Select(point => new SKPoint((float)point.X, (float)point.Y))], isClosed);
        if (fill.IsVisible())
        {
            using var brush = PaintOf(fill);
            canvas.DrawPath(path, brush);
        }

        if (!stroke.IsVisible() || thickness <= 0)
            return;
        using var pen = PaintOf(stroke);
        var lengths = dashes?.Select(length => (float)(length * thickness)).ToArray();
        using var dash = lengths is null ? null : SKPathEffect.CreateDash(lengths, phase: 0);
        pen.IsStroke = true;
        pen.StrokeWidth = (float)thickness;
        pen.StrokeJoin = SKStrokeJoin.Round;
        pen.PathEffect = dash;
        canvas.DrawPath(path, pen);
    }
}
