using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Search;

/// <summary>
/// The cost of a moving solution, as a sum of its prices. In doubles each marginal brings a rounding of its own size,
/// which matters once the terms have shrunk far below the marginals that led there. The cost is then evaluated afresh.
/// </summary>
internal sealed class RunningCost<TCost>(long[] point, TermEvaluator<TCost> terms)
    where TCost : struct, INumber<TCost>
{
    private const double MostVariationPerSize = 16;

    private CostSum<TCost> cost;

    // The most that the size of the terms can have changed by since the last evaluation.
    private double variation;

    /// <summary>The sizes of the terms at the last evaluation, added up.</summary>
    public double Size { get; private set; }

    public TCost Evaluate()
    {
        terms.Model.AddUp(point);
        cost = default;
        variation = 0;
        cost.Add(terms.Total(point, out var size));
        Size = size;
        return cost.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TrackMarginal(TCost marginal)
    {
        if (Costs<TCost>.IsDouble)
            variation += Costs<TCost>.Magnitude(marginal);
    }

    /// <summary>The same for many marginals, by the sum of their magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TrackVariation(double magnitude) => variation += magnitude;

    /// <summary>The cost now that the point has made a move, each of whose marginals was tracked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost After(TCost price)
    {
        cost.Add(price);
        return Costs<TCost>.IsDouble
            && variation > MostVariationPerSize * Math.Max(Costs<TCost>.Magnitude(cost.Value), Size - variation)
            ? Evaluate()
            : cost.Value;
    }
}
