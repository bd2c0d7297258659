using System.Globalization;
using System.Numerics;
using System.Text;

namespace MConvex.Reports.Tests;

/// <summary>Small fronts whose points can be worked out by hand, and a large one.</summary>
internal static class Fronts
{
    /// <summary>Three units move one by one from the first element to the second, whose cost is given.</summary>
    public static FrontReport Pair<TCost>(Func<long, TCost> cost, string counted = "Hired", string free = "Own")
        where TCost : struct, INumber<TCost>
    {
        var builder = new LaminarBuilder<TCost>();
        builder.Element(counted, counted: true);
        builder.Element(free, cost: cost);
        builder.Total(Bounds.Exactly(3));
        return builder.Build().ParetoFront().ToReport();
    }

    /// <summary>One unit moves from each rank to the next, at a price of 1, and then to a free element.</summary>
    public static FrontReport Ladder(int ranks)
    {
        var builder = new LaminarBuilder<long>();
        foreach (var step in Enumerable.Range(0, ranks + 1))
            builder.Element($"E{step}", cost: units => step * units, rank: step < ranks ? 10 * step : null);
        builder.Total(Bounds.Exactly(1));
        return builder.Build().LexicographicFront().ToReport();
    }

    public static ParetoFront<long, Allocation> Wide(int elements, int total)
    {
        var builder = new LaminarBuilder<long>();
        foreach (var element in Enumerable.Range(0, elements))
            builder.Element($"Site {element}", cost: units => (element + 1) * units * units, counted: element % 2 == 0);
        builder.Total(Bounds.Exactly(total));
        return builder.Build().ParetoFront();
    }

    /// <summary>What is written under a culture with decimal commas and a minus sign of its own.</summary>
    public static byte[] Bytes(Action<Stream, ReportFormat> write, ReportFormat format)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" },
        };
        try
        {
            using var stream = new MemoryStream();
            write(stream, format);
            Assert.True(stream.CanWrite);
            return stream.ToArray();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    public static string Text(this FrontReport report, ReportFormat format) =>
        Encoding.UTF8.GetString(Bytes(report.Write, format));
}
