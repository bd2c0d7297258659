using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>Looks at the neighbourhood of one solution, from scratch.</summary>
internal interface INeighbourhoods<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>Returns null if the solution is not feasible.</summary>
    Neighbourhood<TCost>? Read(long[] amounts, Objective counted);

    /// <summary>
    /// The cheapest move of each of a few lengths from a feasible solution, where rounding blurs one unit.
    /// </summary>
    IEnumerable<CostChange<TCost>?> CheapestLongMoves(long[] amounts) => [];

    /// <summary>A way to keep up with a solution that moves, if there is one.</summary>
    IFollowedSolution<TCost>? Follow(Objective counted) => null;
}

/// <summary>The cost of a solution, and its cheapest transitions between the categories of its elements.</summary>
/// <remarks>
/// "Cheapest" gives each change the benefit of the doubt, so that noise in a large term hides no small one.
/// </remarks>
internal sealed class Neighbourhood<TCost>(SolveContext context, int categoryCount = 2)
    where TCost : struct, INumber<TCost>
{
    /// <summary>The cost, as a change from nothing.</summary>
    public CostChange<TCost> Cost { get; set; }

    /// <summary>By leaving category and entering category; null where there is no feasible transition.</summary>
    public CostChange<TCost>?[,] Cheapest { get; } = new CostChange<TCost>?[categoryCount, categoryCount];

    public void Offer(int leavingCategory, int enteringCategory, CostChange<TCost>? change) =>
        Cheapest[leavingCategory, enteringCategory] = Cheaper(Cheapest[leavingCategory, enteringCategory], change);

    public CostChange<TCost>? Cheaper(CostChange<TCost>? best, CostChange<TCost>? other) =>
        best is not { } first || (other is { } second && context.AtMost(second) < context.AtMost(first))
            ? other
            : best;
}
