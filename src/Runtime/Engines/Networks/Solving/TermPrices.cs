using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>A model's costs as prices on one scale.</summary>
internal sealed class TermPrices<TCost>(ArcCosts<TCost> costs, double steepest) : IArcPrices
    where TCost : struct, INumber<TCost>
{
    public ArcCosts<TCost> ArcCosts { get; } = costs;

    public PriceScale<TCost> Scale { get; } = new(steepest);

    // A double only approximates the greatest long price, hence the margin.
    public Int128 Steepest => Rounds ? Scale.PriceOf(Costs<TCost>.Huge) : (Int128)(steepest * 1.001) + 1;

    public bool Rounds => !Costs<TCost>.IsExact;

    public bool AreDoubles => Costs<TCost>.IsDouble;

    public bool IsStraight(int arc) => ArcCosts.IsStraight(arc);

    public Int128 Price(int arc, long low, long high) => Scale.PriceOf(ArcCosts.Slope(arc, low, high).Amount);

    public Int128 Noise(int arc, long low) =>
        Scale.PriceOf(ArcCosts.Terms.Context.Noise<TCost>(ArcCosts.Slope(arc, low, low + 1).Scale));

    public long StraightStretch(int arc, long amount, int direction, long room) =>
        ArcCosts.IsStraight(arc) ? room : ArcCosts.Terms.StraightStretch(arc, amount, direction, room);
}
