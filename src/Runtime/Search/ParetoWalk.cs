using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// The paper's Algorithm 1. Invariant: the solution is the cheapest of its count. The cheapest transition from a
/// counted element to a free one keeps that so, and lowers the count by one. Prices never fall, so after the first
/// one above zero every step reaches a point of the front. A step costs one search of the cursor.
/// </summary>
internal sealed class ParetoWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Cursor<TCost> cursor;
    private CostChange<TCost> lastPrice;

    /// <param name="cursor">A cursor on the first point of the front, as <see cref="FreeSteps"/> leaves it.</param>
    public ParetoWalk(Cursor<TCost> cursor)
        : base(cursor.Point, cursor.Objective)
    {
        this.cursor = cursor;
        Cost = cursor.Evaluate();
    }

    public override bool MoveNext()
    {
        if (!cursor.TryFindCheapest(Objective.Counted, Objective.Free, out var transition))
            return false;
        var price = cursor.Price(transition);
        if (cursor.Context.Refutes(price - lastPrice))
            throw FallingPrice(transition, price);
        cursor.Move(transition);
        lastPrice = price;
        Arrive(cursor.CostAfter(price.Amount), price.Amount);
        Record(transition.Leaving, Objective.Counted, -1);
        Record(transition.Entering, Objective.Free, +1);
        return true;
    }

    private InvalidModelException FallingPrice(Transition transition, CostChange<TCost> price) => GroundSet.NotConvex(
        $"lowering the count to {Text.Number(Counts[0])} cost {Text.Number(lastPrice.Amount)}, but the next step, "
        + $"{cursor.GroundSet.Describe(transition)}, costs only {Text.Number(price.Amount)}");
}
