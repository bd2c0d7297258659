using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>
/// Weights for a model's cost and a second one. Integer costs get integer weights, and so stay exact.
/// </summary>
internal sealed record Blend<TCost>(TCost FirstWeight, TCost SecondWeight, IPartCosts<TCost> Second)
    where TCost : struct, INumber<TCost>
{
    /// <summary>
    /// The size of the numbers whose difference gave each weight, if their rounding is to count as noise.
    /// </summary>
    public (double First, double Second) WeightScales { get; init; }

    /// <summary>The weights at which a rise in the first cost just makes up for a fall in the second.</summary>
    public static Blend<TCost> Balancing(TCost rise, TCost fall, IPartCosts<TCost> second)
    {
        // Weights that round are kept below 1, by a divisor that costs a decimal no digit.
        var divisor = Costs<TCost>.IsExact
            ? TCost.CreateChecked(BigInteger.GreatestCommonDivisor(long.CreateChecked(rise), long.CreateChecked(fall)))
            : TCost.CreateChecked(PowerOfTenAtLeast(Costs<TCost>.Magnitude(TCost.Max(rise, fall))));
        return new(fall / divisor, rise / divisor, second);

        static double PowerOfTenAtLeast(double size) => Math.Pow(10, Math.Ceiling(Math.Log10(size)));
    }

    /// <summary>The weighted sum of two changes. It saturates, as all arithmetic of a search does.</summary>
    public CostChange<TCost> Weigh(CostChange<TCost> first, CostChange<TCost> second)
    {
        if (!Costs<TCost>.IsExact)
        {
            return Costs<TCost>.Add(
                Times(first, FirstWeight, WeightScales.First), Times(second, SecondWeight, WeightScales.Second));
        }

        var sum = (Int128.CreateTruncating(first.Amount) * Int128.CreateTruncating(FirstWeight))
            + (Int128.CreateTruncating(second.Amount) * Int128.CreateTruncating(SecondWeight));
        var isUnknown = (first.Amount >= Costs<TCost>.Huge && FirstWeight > TCost.Zero)
            || (second.Amount >= Costs<TCost>.Huge && SecondWeight > TCost.Zero);
        var huge = Costs<TCost>.Huge;
        return new() { Amount = isUnknown ? huge : TCost.Clamp(TCost.CreateSaturating(sum), -huge, huge) };
    }

    private static CostChange<TCost> Times(CostChange<TCost> change, TCost weight, double weightScale) => new()
    {
        Amount = change.Amount * weight,
        Scale = (change.Scale * Costs<TCost>.Magnitude(weight)) + (Costs<TCost>.Magnitude(change.Amount) * weightScale),
    };
}
