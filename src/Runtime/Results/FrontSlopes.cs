using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Results;

/// <summary>Finds points of a Pareto front by the price of a counted unit, which never falls along it.</summary>
internal sealed class FrontSlopes<TCost>(FrontStore<TCost> store)
    where TCost : struct, INumber<TCost>
{
    private int Last => store.Count - 1;

    private long AllUnits => checked(store.CountAt(0) - store.CountAt(Last));

    /// <summary>The front falls away from the line between its ends while a unit costs less than the mean.</summary>
    public int Knee()
    {
        if (Costs<TCost>.IsExact)
        {
            var rise = Wide(store.CostAt(Last)) - Wide(store.CostAt(0));
            return LastReachedBy(index => Wide(store.PriceAt(index)) * AllUnits < rise * UnitsTo(index));
        }

        var meanPrice = MeanPrice();
        return LastReachedBy(index => UnitPriceTo(index) < meanPrice - RoundingOf(UnitPriceTo(index)));
    }

    public int BestAt(TCost pricePerCount) => Costs<TCost>.IsExact
        ? LastReachedBy(index => Wide(store.PriceAt(index)) <= Wide(pricePerCount) * UnitsTo(index))
        : LastReachedBy(index => UnitPriceTo(index) - RoundingOf(UnitPriceTo(index)) <= pricePerCount);

    private static Int128 Wide(TCost cost) => Int128.CreateTruncating(cost);

    private int LastReachedBy(Func<int, bool> isWorthIt) => (int)Amounts.Farthest(Last, index => isWorthIt((int)index));

    private long UnitsTo(int index) => store.CountAt(index - 1) - store.CountAt(index);

    private TCost UnitPriceTo(int index) => store.PriceAt(index) / TCost.CreateTruncating(UnitsTo(index));

    private TCost MeanPrice()
    {
        var units = TCost.CreateTruncating(Math.Max(AllUnits, 1));
        if (!Costs<TCost>.IsDouble)
            return Costs<TCost>.Between(store.CostAt(0), store.CostAt(Last)).Amount / units;

        // The difference of two large doubles would lose small prices.
        CostSum<TCost> mean = default;
        for (var index = 1; index <= Last; index++)
            mean.Add(store.PriceAt(index) / units);
        return mean.Value;
    }

    /// <summary>How much of a price may be rounding. A large term that never changes adds none.</summary>
    private TCost RoundingOf(TCost price)
    {
        var size = Math.Max(Costs<TCost>.Magnitude(store.CostAt(0)), Costs<TCost>.Magnitude(store.CostAt(Last)));
        var leveraged = Costs<TCost>.Magnitude(price) * Costs<TCost>.MostLeverage;
        var scale = Math.Max(size, Costs<TCost>.Magnitude(price) * (AllUnits + 1.0));
        return Costs<TCost>.Noise(Math.Min(scale, leveraged), store.Tolerance);
    }
}
