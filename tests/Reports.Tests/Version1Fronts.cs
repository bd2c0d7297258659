using System.Numerics;

namespace MConvex.Reports.Tests;

/// <summary>The fronts whose tables, as MConvex 0.1 wrote them, are in <c>tests/Cases/reports-version-1</c>.</summary>
internal static class Version1Fronts
{
    private static readonly string[] Names = ["=1+1", "Doña \"Ana\", NM", "</script>東京", "Cost", "a;-b", "Plain"];

    public static Dictionary<string, FrontReport> All { get; } = new()
    {
        ["pareto-long"] = Sites(6, units => (1L << 51) + units).ParetoFront().ToReport(),
        ["pareto-decimal"] = Sites(6, units => (units / 8m) - 2.50m).ParetoFront().ToReport(),
        ["pareto-double"] = Sites(6, units => units * Math.ScaleB(1, -70)).ParetoFront().ToReport(),
        ["pareto-wide"] = Sites(51, units => units).ParetoFront().ToReport(),
        ["lexicographic"] = Sites(6, units => units).LexicographicFront().ToReport(),
    };

    private static Problem<TCost> Sites<TCost>(int count, Func<long, TCost> toCost)
        where TCost : struct, INumber<TCost>
    {
        var builder = new LaminarBuilder<TCost>();
        foreach (var site in Enumerable.Range(0, count))
        {
            builder.Element(
                site < Names.Length ? Names[site] : $"Site {site}",
                cost: units => toCost((((7 * site) + 11) * units * units) + (site * site * units)),
                counted: site % 2 == 0,
                rank: site < 2 ? site : null);
        }

        builder.Total(Bounds.Exactly(9));
        return builder.Build();
    }
}
