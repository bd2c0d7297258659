namespace MConvex.Samples.Tests;

/// <summary>Wright's exact sample allocation, with the example from the README of the R package "allocation".</summary>
public sealed partial class WrightTests
{
    [Fact]
    public void The_allocation_is_the_published_one() =>
        Assert.Equal([4, 3, 3], new Survey().Minimize().Solution.Strata);

    internal sealed record Stratum(double Size, double Deviation, Bounds Samples);

    [SeparableConvex]
    internal sealed partial class Survey
    {
        [Elements]
        public Stratum[] Strata { get; } =
            [new(47, 10, new(1, 5)), new(61, 6, new(2, 6)), new(41, 4, new(3, 4))];

        [Total] public int Samples { get; } = 10;

        [Bounds(nameof(Strata))] static Bounds Allowed(Stratum stratum) => stratum.Samples;

        [Cost(nameof(Strata))]
        static double Variance(Stratum stratum, long samples) =>
            Math.Pow(stratum.Size * stratum.Deviation, 2) / samples;
    }
}
