using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Verifying;

/// <summary>Tells a fault from rounding.</summary>
internal sealed class RoundingJudge<TCost>(ConvexityFindings convexity, int elementCount, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    public bool Gains(CostChange<TCost>? change) => change is { } found && Sign(found) < 0;

    /// <summary>Whether a claim agrees with a total, which is given as a change from nothing.</summary>
    public bool IsCost(TCost claimed, CostChange<TCost> total) => TCost.IsFinite(claimed)
        && Sign(new CostChange<TCost>(total.Amount, claimed) + new CostChange<TCost> { Scale = total.Scale }) == 0;

    private int Sign(CostChange<TCost> change) => convexity.SignOf(change, elementCount, context);
}
