using System.Numerics;

namespace MConvex.Reports;

/// <summary>Turns fronts into reports.</summary>
public static class FrontExtensions
{
    /// <summary>Prepares to write a front as a table or a chart. Nothing is copied.</summary>
    public static FrontReport ToReport<TCost, TSolution>(this ParetoFront<TCost, TSolution> front)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(front);
        var kneeCount = front.Knee().Count;
        return new(new FrontView<TCost>(
            index => (front[index].Cost, front[index].Change), index => [front[index].Count])
        {
            PointCount = front.Count,
            CountNames = [front.CountName],
            FirstAmounts = front[0].Amounts,
            Knee = front.TakeWhile(point => point.Count > kneeCount).Count(),
        });
    }

    /// <summary>Prepares to write a front as a table or a chart. Nothing is copied.</summary>
    public static FrontReport ToReport<TCost, TSolution>(this LexicographicFront<TCost, TSolution> front)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(front);
        return new(new FrontView<TCost>(index => (front[index].Cost, front[index].Change), index => front[index].Counts)
        {
            PointCount = front.Count,
            CountNames = front.RankNames,
            FirstAmounts = front[0].Amounts,
            Ranks = front.Ranks,
        });
    }
}
