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

    public override bool MoveNext() => Move(goesStraightOn: false);

    public override bool MoveStraightOn() => Move(goesStraightOn: true);

    private bool Move(bool goesStraightOn)
    {
        if (!cursor.TryFindCheapest(Objective.Counted, Objective.Free, out var transition))
            return false;
        var price = cursor.Price(transition);
        if (cursor.Context.Refutes(price - lastPrice))
            throw FallingPrice(transition, price);
        lastPrice = price;

        // Prices never fall, so a transition is the cheapest for as long as its own price stays.
        var units = goesStraightOn ? cursor.StraightUnits(transition) : 1;
        if (units == 1)
            cursor.Move(transition);
        else
            price = Repeat(transition, units);
        Arrive(cursor.CostAfter(price.Amount), price.Amount);
        Record(transition.Leaving, Objective.Counted, -units);
        Record(transition.Entering, Objective.Free, +units);
        return true;
    }

    private CostChange<TCost> Repeat(Transition transition, long units)
    {
        Delta[] ends = [new(transition.Leaving, -units), new(transition.Entering, +units)];
        return cursor.Apply(Array.FindAll(ends, end => end.Element != Transition.Outside))
            ?? throw GroundSet.NotConvex($"{cursor.GroundSet.Describe(transition)} is feasible only at times");
    }

    private InvalidModelException FallingPrice(Transition transition, CostChange<TCost> price) => GroundSet.NotConvex(
        $"lowering the count to {Text.Number(Counts[0])} cost {Text.Number(lastPrice.Amount)}, but the next step, "
        + $"{cursor.GroundSet.Describe(transition)}, costs only {Text.Number(price.Amount)}");
}
