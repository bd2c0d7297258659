using System.Runtime.Loader;
using OxyPlot;

namespace MConvex.Reports.Rendering;

/// <summary>Finds the code that draws a PNG, which the package MConvex.Reports brings along with Skia.</summary>
internal static class PngPlugin
{
    private const string AssemblyName = "MConvex.Reports.Png";
    private const string TypeName = "MConvex.Reports.Png.PngCanvas";

    private static readonly Lazy<Painter?> Found = new(Find);

    private delegate byte[] Painter(Action<IRenderContext> paint, Func<string, string> toShown, int width, int height);

    public static byte[] Draw(IPlotModel plot, int width, int height) => Found.Value is { } draw
        ? draw(canvas => plot.Paint(canvas, width, height), PlainText.Restore, width, height)
        : throw new NotSupportedException(
            "A PNG needs the package MConvex.Reports, and only MConvex.Reports.Core is installed. "
            + "Add that package, or write the chart as SVG.");

    // A trimmer keeps the method because it can read these constant names.
    private static Painter? Find() =>
        (Type.GetType($"{TypeName}, {AssemblyName}")?.GetMethod("Draw") ?? FindUnlisted()?.GetMethod("Draw"))
            ?.CreateDelegate<Painter>();

    /// <summary>A program that got newer assemblies without a rebuild has the file, but not in its deps.json.</summary>
    private static Type? FindUnlisted()
    {
        var own = typeof(PngPlugin).Assembly;
        var path = Path.Combine(Path.GetDirectoryName(own.Location) ?? AppContext.BaseDirectory, $"{AssemblyName}.dll");
        return File.Exists(path)
            ? AssemblyLoadContext.GetLoadContext(own)?.LoadFromAssemblyPath(path).GetType(TypeName)
            : null;
    }
}
