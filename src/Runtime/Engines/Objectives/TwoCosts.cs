using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Objectives;

/// <summary>A solution with two of its costs, each as a change from nothing, so that it knows its rounding.</summary>
internal sealed record ValuedPoint<TCost>(long[] Point, CostChange<TCost> First, CostChange<TCost> Second)
    where TCost : struct, INumber<TCost>;

/// <summary>The plane of a model's cost and a second one, in which each solution is a point.</summary>
internal sealed class TwoCosts<TCost>(TermEvaluator<TCost> first, IPartCosts<TCost> second)
    where TCost : struct, INumber<TCost>
{
    public Blend<TCost> OnlySecond { get; } = new(TCost.Zero, TCost.One, second);

    public ValuedPoint<TCost> Value(long[] point) => new(point, TotalOf(first, point), TotalOf(second, point));

    /// <summary>Whether the later point is dearer in the first cost and cheaper in the second.</summary>
    public bool AreInOrder(ValuedPoint<TCost> earlier, ValuedPoint<TCost> later) =>
        IsGain(earlier.First - later.First) && IsGain(later.Second - earlier.Second);

    /// <summary>The weights at which two points that are in order tie.</summary>
    public Blend<TCost> Through(ValuedPoint<TCost> earlier, ValuedPoint<TCost> later) =>
        Blend<TCost>.Balancing((later.First - earlier.First).Amount, (earlier.Second - later.Second).Amount, second);

    /// <summary>The same for a check, in which the two must tie although the weights are rounded.</summary>
    public Blend<TCost> RoughlyThrough(ValuedPoint<TCost> earlier, ValuedPoint<TCost> later)
    {
        var blend = Through(earlier, later);
        return blend with
        {
            WeightScales = (
                ScaleOf(blend.FirstWeight, earlier.Second - later.Second),
                ScaleOf(blend.SecondWeight, later.First - earlier.First)),
        };

        static double ScaleOf(TCost weight, CostChange<TCost> source) =>
            Costs<TCost>.Magnitude(weight) * source.Scale / Costs<TCost>.Magnitude(source.Amount);
    }

    /// <summary>Whether a point lies between two others, and below the straight line through them.</summary>
    public bool IsBelow(ValuedPoint<TCost> point, ValuedPoint<TCost> earlier, ValuedPoint<TCost> later) =>
        AreInOrder(earlier, point) && AreInOrder(point, later)
        && IsGain(Through(earlier, later).Weigh(point.First - earlier.First, point.Second - earlier.Second));

    private static CostChange<TCost> TotalOf(IPartCosts<TCost> costs, long[] point) =>
        new() { Amount = costs.Total(point, out var size), Scale = size };

    // A total gathers the rounding of all its terms, and breaking a tie may have added some.
    private bool IsGain(CostChange<TCost> change) =>
        first.Context.Sign(change with { Scale = change.Scale * TieBreak.NoiseAllowance(0) }) < 0;
}
