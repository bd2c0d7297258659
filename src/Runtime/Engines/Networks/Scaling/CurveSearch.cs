using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// Finds how far flow can go along a curved arc before its price reaches a band. Interpolation gets there at once on a
/// smooth cost, and every other probe halves the bracket, so a kink takes O(log range) of them.
/// </summary>
internal readonly struct CurveSearch(RoughPrices prices, ResidualArc residual, long flow)
{
    /// <summary>A unit priced within the band, or else the last one below it among the first so many.</summary>
    public Unit LastUnitToSend(long firstPrice, long most, (long Low, long High) band)
    {
        var below = new Unit(0, firstPrice);
        var above = most == 1 ? below : Probe(most - 1, firstPrice);
        if (above.Price <= band.High)
            return above;

        var aim = band.Low + ((band.High - band.Low) / 2);
        for (var halves = false; below.Price < band.Low && above.Offset - below.Offset > 1; halves = !halves)
        {
            var width = above.Offset - below.Offset;
            var share = halves && width > 4 ? 0.5 : (double)(aim - below.Price) / (above.Price - below.Price);
            var unit = Probe(below.Offset + Math.Clamp((long)(share * width), 1, width - 1), below.Price);
            if (unit.Price > band.High)
                above = unit;
            else
                below = unit;
        }

        return below;
    }

    private Unit Probe(long offset, long leastPrice) =>
        new(offset, Math.Max(leastPrice, prices.PriceFrom(flow + (residual.Direction * offset), residual)));

    /// <summary>A unit by how many come before it.</summary>
    internal readonly record struct Unit(long Offset, long Price);
}
