using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>
/// Applies <see cref="TieBreak"/> at a minimum. The minima form an M♮-convex set, so one greedy pass over the pairs
/// suffices: each end in turn takes all that it can get for nothing from those after it.
/// </summary>
internal static class OracleTies
{
    /// <summary>Moves the cursor to the minimum that the rule picks, and tells whether it is the only one.</summary>
    public static bool Break<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor)
        where TOracle : IOracle<TCost>
        where TCost : struct, INumber<TCost>
    {
        var order = TieBreak.Order(cursor.ElementCount, cursor.Objective);
        for (var first = 0; first < order.Length; first++)
        {
            for (var later = order.Length - 1; later > first && cursor.CanEnter(order[first]); later--)
            {
                var transition = new Transition(order[later], order[first]);
                if (IsFree(cursor, transition, 1))
                    MoveWhileFree(cursor, transition);
            }
        }

        // This pass also proves the minimum: it tries every transition, and a negative one throws.
        var isUnique = true;
        foreach (var leaving in order.Where(end => cursor.CanLeave(end)))
        {
            foreach (var entering in order)
                isUnique &= !IsFree(cursor, new Transition(leaving, entering), 1);
        }

        return isUnique;
    }

    private static void MoveWhileFree<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor, Transition transition)
        where TOracle : IOracle<TCost>
        where TCost : struct, INumber<TCost> =>
        cursor.Move(transition, Amounts.Farthest(2 * Amounts.Limit, units => IsFree(cursor, transition, units)));

    private static bool IsFree<TOracle, TCost>(OracleCursor<TOracle, TCost> cursor, Transition transition, long units)
        where TOracle : IOracle<TCost>
        where TCost : struct, INumber<TCost>
    {
        if (cursor.TryPrice(transition, units) is not { } price)
            return false;
        return cursor.Context.Refutes(price)
            ? throw GroundSet.NotConvex(
                $"{cursor.GroundSet.Describe(transition)} improves on what had to be the minimum")
            : cursor.Context.Sign(price) <= 0;
    }
}
