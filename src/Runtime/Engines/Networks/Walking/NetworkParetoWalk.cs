using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Solving;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Networks.Walking;

/// <summary>
/// The Pareto front against a count that is one arc. The least cost is convex in the flow on that arc, so there is a
/// point at every count, and each step is the cheapest cycle that takes a unit off it.
/// </summary>
internal sealed class NetworkParetoWalk<TCost> : FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly FlowCursor<TCost> cursor;
    private readonly Domain domain;
    private readonly RunningCost<TCost> cost;
    private readonly int countArc;
    private readonly List<Delta> moved = new(capacity: 16);

    /// <param name="cursor">A cursor on the minimum with the least count.</param>
    /// <param name="model">The costs and ranges.</param>
    /// <param name="counted">The count.</param>
    public NetworkParetoWalk(FlowCursor<TCost> cursor, PreparedNetwork<TCost> model, Objective counted)
        : base(cursor.Flow, counted)
    {
        this.cursor = cursor;
        domain = model.Domain;
        countArc = model.FirstCountArc;
        cursor.Hold(countArc);
        cost = new RunningCost<TCost>(cursor.Flow, model.Terms);
        Cost = cost.Evaluate();
    }

    public override bool MoveNext() => Move(goesStraightOn: false);

    public override bool MoveStraightOn() => Move(goesStraightOn: true);

    private bool Move(bool goesStraightOn)
    {
        if (cursor.FindCheapestCycle(countArc) is not { } unitPrice)
            return false;

        // Prices never fall, so a cycle is the cheapest for as long as its own price stays.
        var units = goesStraightOn ? cursor.StraightUnits(countArc) : 1;
        moved.Clear();
        foreach (var residual in cursor.Path)
        {
            var change = residual.Direction * units;
            domain.RequireNoOverflow(residual.Arc, Point[residual.Arc] + change);
            if (Costs<TCost>.IsDouble)
                cost.TrackMarginal(cursor.ChangeOn(residual, units).Amount);
            if (residual.Arc < domain.Model.ElementCount)
                moved.Add(new Delta(residual.Arc, change));
        }

        var price = (units == 1 ? unitPrice : cursor.PriceOfPath(units)).Amount;
        cursor.SendAndKeepSearch(countArc, units);
        Arrive(cost.After(price), price);
        RecordInOrder(moved);
        return true;
    }
}
