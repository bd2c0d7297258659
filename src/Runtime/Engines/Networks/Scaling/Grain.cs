namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>
/// How small a difference in price still decides much, as guessed from a sample. Below it, a few pivots of the simplex
/// method do what would take cost scaling whole phases.
/// </summary>
/// <param name="Price">That difference: a small share of a usual price, or of the usual rise from unit to unit.</param>
/// <param name="IsRise">Whether it is the latter, as on smooth curves.</param>
internal readonly record struct Grain(long Price, bool IsRise)
{
    private const int SampleSize = 500;
    private const int GrainsPerPrice = 512;
    private const int GrainsPerRise = 8;

    public static Grain Of(Preflow preflow)
    {
        var ways = preflow.Ways;
        if (Array.TrueForAll(ways, way => way.Price == 0))
            return new Grain(long.MaxValue, IsRise: false);

        List<long> prices = [];
        List<long> rises = [];
        for (var index = 0; index < ways.Length; index += (ways.Length / SampleSize) | 1)
        {
            var way = ways[index];
            prices.Add(Math.Abs(way.Price));
            if (way.Room > 0 && ways[way.Reverse].Room > 0)
                rises.Add(way.Price + ways[way.Reverse].Price);
        }

        var ofPrice = (MedianOfPositive(prices) ?? 0) / GrainsPerPrice;
        var ofRise = (MedianOfPositive(rises) ?? long.MaxValue) / GrainsPerRise;
        return new Grain(Math.Max(preflow.Prices.Unit, Math.Min(ofPrice, ofRise)), IsRise: ofRise < ofPrice);
    }

    private static long? MedianOfPositive(List<long> values)
    {
        values.RemoveAll(value => value <= 0);
        values.Sort();
        return values.Count == 0 ? null : values[values.Count / 2];
    }
}
