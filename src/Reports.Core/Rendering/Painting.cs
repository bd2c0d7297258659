using OxyPlot;

namespace MConvex.Reports.Rendering;

internal static class Painting
{
    /// <summary>Lays a plot out and draws it. OxyPlot would draw an error as text; this throws it.</summary>
    public static void Paint(this IPlotModel plot, IRenderContext canvas, int width, int height)
    {
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, width, height));
        if (((PlotModel)plot).GetLastPlotException() is { } error)
            throw new InvalidOperationException($"The chart cannot be drawn: {error.Message}", error);
    }
}
