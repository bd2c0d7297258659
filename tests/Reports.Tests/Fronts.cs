using System.Globalization;
using System.Numerics;
using System.Text;

namespace MConvex.Reports.Tests;

/// <summary>Small fronts whose points can be worked out by hand, and a large one.</summary>
internal static class Fronts
{
    /// <summary>Units move one by one from the first element to the second, whose cost is given.</summary>
    public static FrontReport Pair<TCost>(
        Func<long, TCost> cost, string counted = "Hired", string free = "Own", long total = 3)
        where TCost : struct, INumber<TCost>
    {
        var builder = new LaminarBuilder<TCost>();
        builder.Element(counted, counted: true);
        builder.Element(free, cost: cost);
        builder.Total(Bounds.Exactly(total));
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

    /// <summary>Two ranks, of which the second rises and falls between the counts of the first.</summary>
    public static LexicographicFront<long, Allocation> Ranked()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Park", cost: units => 10 * (6 - units) * (6 - units), rank: 1);
        builder.Element("Pavement", cost: units => (8 - units) * (8 - units), rank: 2);
        builder.Element("Spare", cost: units => units * units);
        builder.Total(Bounds.Exactly(12));
        return builder.Build().LexicographicFront();
    }

    /// <summary>A million units each move at a price of 2, then of 3, and then of 50.</summary>
    public static ParetoFront<long, Allocation> Corners()
    {
        var builder = new LaminarBuilder<long>();
        builder.Element("Hired", cost: units => units, counted: true);
        foreach (var price in new[] { 3, 4, 51 })
            builder.Element($"At {price}", Bounds.AtMost(1_000_000), units => price * units);
        builder.Total(Bounds.Exactly(3_000_000));
        return builder.Build().ParetoCorners();
    }

    /// <summary>An assignment that counts its diagonal, which fits neither its rows nor its columns.</summary>
    public static ParetoFront<long, Allocation> Misfit()
    {
        var builder = new NetworkBuilder<long>();
        var cells = (
            from row in Enumerable.Range(0, 3)
            from column in Enumerable.Range(0, 3)
            let price = row == column ? 1 : 2 + (row * column)
            select builder.Element($"Cell {row}{column}", cost: units => price * units, counted: row == column)
        ).ToArray();
        foreach (var line in Enumerable.Range(0, 3))
        {
            builder.Group($"Row {line}", cells.Where((_, cell) => cell / 3 == line), Bounds.Exactly(1));
            builder.Group($"Column {line}", cells.Where((_, cell) => cell % 3 == line), Bounds.Exactly(1));
        }

        return builder.Build().ParetoCorners();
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
