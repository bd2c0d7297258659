using MConvex.Samples;

internal static class CountyTable
{
    private const int CountyLevel = 50;

    /// <summary>The counties of the Census Bureau's estimates. The file also has a row for each state.</summary>
    public static County[] From(Table table)
    {
        var rows = table.Only(row => row.Whole("SUMLEV") == CountyLevel);
        return !rows.Any() ? throw new InvalidDataException($"{table.Path} has no row with SUMLEV {CountyLevel}.") :
        [
            .. rows.NamedBy("CTYNAME", "STNAME").WithNoSumOf("POPESTIMATE2020")
                .Select(row => new County(row.Text("STNAME"), row.Text("CTYNAME"), row.Whole("POPESTIMATE2020"))),
        ];
    }

    /// <summary>Many small counties and a few large ones, the same on every run.</summary>
    public static County[] MakeUp()
    {
        var random = new Random(2020);
        return
        [
            .. Enumerable.Range(1, 3_000).Select(number => new County(
                $"State {1 + number % 50}", $"County {number}", (long)(20_000 / (0.003 + random.NextDouble())))),
        ];
    }
}
