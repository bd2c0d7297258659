namespace MConvex.Generator.Tests.Networks;

public partial class NamedGridTests
{
    [Fact]
    public void Named_rows_and_columns_match_enumeration()
    {
        var expected = new Enumeration<long>([(0, 4), (-2, 3), (0, 5), (0, 2), (0, 2)], Cost);
        var model = new Grid();

        var front = model.ParetoFront();
        var oracle = model.CreateOracle();
        model.Apply(front[0].Solution);

        Assert.Equal(expected.ParetoFront(at => at is 0 or 2), front.Select(point => (point.Cost, point.Count)));
        Assert.True(front.Count > 1);
        Assert.All(expected.Box, entry => Assert.Equal(entry.Cost, oracle.Evaluate(entry.Point)));
        Assert.Equal([model.Top, model.Left], [front[0].Solution.Top, front[0].Solution.Left]);
    }

    [Fact]
    public void A_running_total_for_each_product_matches_enumeration()
    {
        var random = new Random(3);
        for (var round = 0; round < 15; round++)
        {
            Batch[] batches =
            [
                .. from month in Enumerable.Range(0, 2)
                   from product in new[] { "Tea", "Jam", null }
                   select new Batch(month, product, month + random.Next(2), random.Next(-1, 6)),
            ];
            var expected = new Enumeration<long>([.. batches.Select(_ => (0, 3))], x => Cost(batches, x));

            var minimum = new Factory(batches).Minimize();

            Assert.Equal(expected.Minimum, minimum.Cost);
            Assert.Equal(MadeSoFar(batches, minimum.Solution.Batches), minimum.Solution.Made);
        }
    }

    private static long? Cost(long[] x)
    {
        var top = x[0] + x[1];
        var left = x[0] + x[2];
        var right = x[1] + x[3];
        return top is >= 1 and <= 5 && x[2] + x[3] <= 4 && right >= -1 && x.Sum() is >= 5 and <= 7
            ? (x[1] * x[1]) + (x[3] * x[3]) + (x[4] * x[4]) + Math.Abs(left - 6) + (2 * Math.Abs(right - 1))
            : null;
    }

    private static long[] MadeSoFar(Batch[] batches, IReadOnlyList<long> x) =>
    [
        .. batches.Select((batch, at) =>
            x.Where((_, other) => other <= at && batch.Product is not null && batches[other].Product == batch.Product)
                .Sum()),
    ];

    private static long? Cost(Batch[] batches, long[] x)
    {
        var made = MadeSoFar(batches, x);
        var isLate = batches.Where((batch, at) => batch.Product is not null && made[at] < batch.DueSoFar).Any();
        return isLate || x.Chunk(3).Any(month => month.Sum() > 3)
            ? null
            : batches.Select((batch, at) => (batch.Price * x[at]) + (made[at] * batch.Month)).Sum();
    }

    [NetworkConvex]
    private sealed partial class Grid
    {
        [Element(0, 4), Counted] public int A { get; set; }
        [Element(-2, 3)] public int B { get; set; }
        [Element(0, 5), Counted] public int C { get; set; }
        [Element(0, 2)] public int D { get; set; }
        [Element(0, 2)] public int Spare { get; set; }

        [Group(Min = 1, Max = 5)] public int Top => A + B;
        [Group(Max = 4)] public int Bottom => C + D;
        [Group] public int Left => A + C;
        [Group(Min = -1)] public int Right => B + D;
        [Total] public Bounds All { get; } = new(5, 7);

        [Cost(nameof(B)), Cost(nameof(D)), Cost(nameof(Spare))] static long Square(long x) => x * x;
        [Cost(nameof(Left))] static long LeftGap(long x) => Math.Abs(x - 6);
        [Cost(nameof(Right))] static long RightGap(long x) => 2 * Math.Abs(x - 1);
    }

    private sealed record Batch(int Month, string? Product, long DueSoFar, long Price);

    [NetworkConvex]
    private sealed partial class Factory(Batch[] batches)
    {
        [Elements] public Batch[] Batches { get; } = batches;
        [Cost(nameof(Batches))] static long Making(Batch batch, long units) => batch.Price * units;

        // It comes before its grouping, which must still be bound first.
        [RunningTotal(nameof(Batches), Per = nameof(Product))]
        static Bounds Made(Batch batch) => Bounds.AtLeast(batch.DueSoFar);

        [Cost(nameof(Made))] static long Storing(Batch batch, long made) => batch.Month * made;

        [GroupBy(nameof(Batches))] static string? Product(Batch batch) => batch.Product;
        [GroupBy(nameof(Batches))] static int Month(Batch batch) => batch.Month;
        [Bounds(nameof(Month))] static Bounds Capacity => Bounds.AtMost(3);
    }
}
