using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// A price on each counted unit. A function with a penalty added is still M♮-convex. The default is no penalty.
/// </summary>
internal readonly record struct CountPenalty<TCost>(TCost PerUnit)
    where TCost : struct, INumber<TCost>
{
    // The product is estimated in doubles, so leave room for their rounding.
    private static readonly double Greatest = Costs<TCost>.Magnitude(Costs<TCost>.Huge) * (1 - 1e-9);

    /// <summary>A change in cost with the penalty on a rise in the count, which saturates.</summary>
    public CostChange<TCost> AddTo(CostChange<TCost> change, long rise)
    {
        if (rise == 0 || PerUnit == TCost.Zero)
            return change;
        if (Costs<TCost>.Magnitude(PerUnit) * Math.Abs(rise) < Greatest)
            return Costs<TCost>.Add(change, new CostChange<TCost>(TCost.Zero, PerUnit * TCost.CreateChecked(rise)));
        return new() { Amount = TCost.IsNegative(PerUnit) == (rise < 0) ? Costs<TCost>.Huge : -Costs<TCost>.Huge };
    }
}
