namespace MConvex.Generator.Tests.Running;

public partial class IntersectionTests
{
    private const int Size = 20;

    [Fact]
    public void Two_generated_models_are_intersected_by_their_groups()
    {
        int[] cells = [.. Enumerable.Range(0, Size * Size)];

        var minimum = MatroidIntersection.Minimize(
            new OnePerLine(cells, isRows: true).CreateOracle(), new OnePerLine(cells, isRows: false).CreateOracle());

        // The sum of row times column is least where the two run in opposite directions.
        Assert.Equal(cells.Select(cell => (cell / Size) + (cell % Size) == Size - 1 ? 1L : 0), minimum.Solution);
        Assert.InRange(minimum.Info.Evaluations, 1, 20 * cells.Length);
    }

    [LaminarConvex]
    private sealed partial class OnePerLine(int[] cells, bool isRows)
    {
        [Elements] public int[] Cells => cells;

        [Bounds(nameof(Cells))] static Bounds InOrOut => new(0, 1);
        [Cost(nameof(Cells))] static long Price(int cell, long taken) => cell / Size * (cell % Size) * taken;
        [GroupBy(nameof(Cells))] int Line(int cell) => isRows ? cell / Size : cell % Size;
        [Bounds(nameof(Line))] static Bounds One => Bounds.Exactly(1);
    }
}
