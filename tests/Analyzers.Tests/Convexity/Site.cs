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

    public Band[] Bands { get; init; } = [new(0, 10, 2), new(10, 50, 3), new(50, long.MaxValue, 7)];

    public long[] Offers { get; init; } = [.. Enumerable.Range(3, 100).Select(price => (long)price)];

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
            Steps = Numbers(random.Next(1, 5)),
            Offers = Numbers(random.Next(2) == 0 ? 400 : random.Next(40)),
            Bands = Bands(),
        };

        long[] Numbers(int count)
        {
            var numbers = Enumerable.Range(0, count).Select(_ => (long)Whole());
            return [.. random.Next(4) == 0 ? numbers : numbers.Order()];
        }

        // Mostly a proper tariff, and at times one with a gap, an overlap or an early end.
        Band[] Bands()
        {
            var prices = Numbers(random.Next(1, 5));
            var bands = new List<Band>();
            long from = random.Next(4) == 0 ? Whole() : 0;
            foreach (var price in prices)
            {
                var isOpen = bands.Count == prices.Length - 1 && random.Next(4) > 0;
                bands.Add(new(from, isOpen ? int.MaxValue : from + Whole(), price));
                from = bands[^1].To + (random.Next(8) == 0 ? Whole() : 0);
            }

            return [.. bands];
        }

        int Whole() => random.Next(3) == 0 ? random.Next(-4, 5) : random.Next(0, 25);
    }
}

/// <summary>A bracket of a tariff.</summary>
public sealed record Band(long From, long To, long Rate)
{
    public long Width => To - From;
}
