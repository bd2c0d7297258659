using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>Goes along a front, cheapest point first. A new walk stands on the first point.</summary>
internal abstract class FrontWalk<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly List<Delta> deltas = new(capacity: 16);

    protected FrontWalk(long[] point, Objective objective)
    {
        Point = point;
        Objective = objective;
        Counts = objective.CountsOf(point);
    }

    /// <summary>The current amounts, elements first. The walk changes them in place.</summary>
    public long[] Point { get; }

    public Objective Objective { get; }

    /// <summary>The current counts, lowest rank first.</summary>
    public long[] Counts { get; }

    public TCost Cost { get; protected set; }

    /// <summary>What the current point costs more than the one before.</summary>
    public TCost Price { get; private set; }

    /// <summary>What changed from the point before.</summary>
    public ReadOnlySpan<Delta> Deltas => CollectionsMarshal.AsSpan(deltas);

    /// <summary>The front has at least this many points, so a store can refuse it early or size itself.</summary>
    public long LeastPoints { get; private set; } = 1;

    /// <summary>Whether the front has exactly <see cref="LeastPoints"/>.</summary>
    public bool KnowsLength { get; private set; }

    /// <summary>
    /// On the first point, tells the walk the counts of the last. The first rank that has to fall does so one unit at a
    /// time, with a point for each unit.
    /// </summary>
    public void Expect(long[] lastCounts)
    {
        var fall = Counts.Zip(lastCounts, (first, last) => (Int128)first - last).FirstOrDefault(units => units != 0);
        LeastPoints = long.CreateSaturating(Int128.Max(fall, 0) + 1);
        KnowsLength = Counts.Length == 1;
    }

    /// <summary>Goes to the next point, or returns false at the last one and stays there.</summary>
    public abstract bool MoveNext();

    /// <summary>
    /// The same, but it may pass over points that lie on a straight line to the one that it stops at.
    /// </summary>
    public virtual bool MoveStraightOn() => MoveNext();

    /// <summary>Starts a new point. <see cref="Record(int, long)"/> then tells what changed.</summary>
    protected void Arrive(TCost cost, TCost price)
    {
        Cost = cost;
        Price = price;
        deltas.Clear();
    }

    /// <summary>Records several changes, those that lose first.</summary>
    protected void RecordInOrder(List<Delta> changes)
    {
        changes.Sort(Delta.LossesFirst);
        foreach (var (element, units) in changes)
            Record(element, units);
    }

    protected void Record(int element, long units) => Record(element, Objective.CategoryOf(element), units);

    /// <summary>The same where the category is known, which saves a cache miss on a large model.</summary>
    protected void Record(int element, int category, long units)
    {
        if (element == Transition.Outside)
            return;
        deltas.Add(new Delta(element, units));
        Objective.TallyCategory(Counts, category, units);
    }
}
