using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>
/// Gets to another count by one cheapest transition after another. Its subclasses take longer strides.
/// </summary>
internal class CursorCountSearch<TCost>(Cursor<TCost> cursor)
    : CountSearch<TCost>(cursor.Point, cursor.Objective.CountsOf(cursor.Point)[0], cursor.Context)
    where TCost : struct, INumber<TCost>
{
    protected Cursor<TCost> Cursor { get; } = cursor;

    public override void MoveTowards(long count)
    {
        CostChange<TCost>? lastPrice = null;
        while (Count != count && TryFindStep(count, out var transition))
        {
            // The cost is convex in the count, so in one direction prices never fall.
            var price = Cursor.Price(transition);
            if (price - lastPrice is { } rise && Cursor.Context.Refutes(rise))
                throw GroundSet.NotConvex(
                    $"{Cursor.GroundSet.Describe(transition)} costs less than the step before it");
            lastPrice = price;
            Move(transition, 1);
        }
    }

    public override TCost Evaluate() => Cursor.Evaluate();

    protected override TCost Probe() => Cursor.Probe();

    protected override double SizeOfTerms() => Cursor.SizeOfTerms();

    protected bool TryFindStep(long count, out Transition transition) => count < Count
        ? Cursor.TryFindCheapest(Objective.Counted, Cursor.Objective.Free, out transition)
        : Cursor.TryFindCheapest(Cursor.Objective.Free, Objective.Counted, out transition);

    protected void Move(Transition transition, long units)
    {
        Cursor.Move(transition);
        Count = checked(Count + (Cursor.Objective.RiseOf(transition) * units));
    }
}
