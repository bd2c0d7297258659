namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>The data that cost bodies under test read as <c>s</c>. The defaults are what a user might have.</summary>
public sealed record Site
{
    public int W { get; init; } = 7;

    public int T { get; init; } = 12;

    public int U { get; init; } = 30;

    public long Low { get; init; } = 4;

    public long High { get; init; } = 9;

    public long Cap { get; init; } = 120;

    public double A { get; init; } = 0.75;

    public double B { get; init; } = 1.5;

    public double C { get; init; } = 140.5;

    public decimal Price { get; init; } = 12.5m;

    public decimal Extra { get; init; } = 18.25m;

    public bool Rush { get; init; } = true;

    public int? Limit { get; init; } = 20;

    public string Name { get; init; } = "north";

    public DayOfWeek Day { get; init; } = DayOfWeek.Friday;

    public IReadOnlyList<long> Steps { get; init; } = [1, 2, 4];

    public Dictionary<string, double> Rates { get; init; } = new() { ["north"] = 2.5 };

    /// <summary>Small numbers of both signs, among which ties and zeros are common.</summary>
    public static Site Draw(Random random)
    {
        return new()
        {
            W = Whole(),
            T = Whole(),
            U = Whole(),
            Low = Whole(),
            High = Whole(),
            Cap = random.Next(8) == 0 ? 1L << random.Next(20, 63) : Whole(),
            A = Whole() / 4.0,
            B = Whole() / 10.0,
            C = Whole() * 2.5,
            Price = Whole() / 4m,
            Extra = Whole() / 10m,
            Rush = random.Next(2) == 0,
            Limit = random.Next(3) == 0 ? null : Whole(),
            Day = (DayOfWeek)random.Next(7),
        };

        int Whole() => random.Next(3) == 0 ? random.Next(-4, 5) : random.Next(0, 25);
    }
}
