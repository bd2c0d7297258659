using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Oracles.Intersection;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A matroid as one side of an intersection. It lists transitions by fundamental circuits. An item that fits anyway can
/// replace any member, so those pairs meet at one junction, and so do the pairs within each group of a partition.
/// </summary>
internal sealed class MatroidExchanger<TCost>(LinearMatroid<TCost> matroid, long[] point, SolveContext context)
    : IExchanger<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int SpareRoom = 0;
    private const int FirstGroup = 1;

    private readonly GroupLimits? partition = matroid.Rule as GroupLimits;
    private readonly int rank = matroid.Rule.Greedy(Enumerable.Range(0, point.Length)).Length;
    private readonly List<int> members = [.. Enumerable.Range(0, point.Length).Where(element => point[element] == 1)];
    private readonly List<int> partners = [];

    // Both are found when they are first needed after a move.
    private Circuits? circuits;
    private List<int>? fitting;

    public long[] Point => point;

    public int JunctionCount => FirstGroup + (partition?.Limits.Length ?? 0);

    private Circuits Circuits => circuits ??= matroid.Rule.CircuitsAt([.. members], point);

    private List<int> Fitting =>
        fitting ??= members.Count == rank ? [] : [.. Enumerable.Range(0, point.Length).Where(Fits)];

    public CostChange<TCost>? TryPrice(Transition transition)
    {
        context.CountEvaluations(1);
        return matroid.Allows(transition, point, members.Count, Circuits.CanExchange)
            ? matroid.Price(transition)
            : null;
    }

    public CostChange<TCost>? Apply(ReadOnlySpan<Delta> deltas)
    {
        context.CountStep();
        CostChange<TCost> price = default;
        foreach (var (element, units) in deltas)
        {
            point[element] += units;
            price += PriceOf(element, Transition.Outside, leaves: units < 0);
            if (units > 0)
                members.Add(element);
            else
                members.Remove(element);
        }

        circuits = null;
        fitting = null;
        return matroid.Rule.IsProved || matroid.IsFeasible(point) ? price : null;
    }

    public void ListTransitions(int end, bool leaves, ITransitionSink<TCost> sink)
    {
        if (end == Transition.Outside)
        {
            if (leaves ? members.Count < matroid.MaxSize : members.Count > matroid.MinSize)
                OfferSpareRoom(end, leaves, sink);
            return;
        }

        if (leaves != (point[end] == 1))
            return;
        if (leaves || Fits(end))
        {
            if (leaves ? members.Count > matroid.MinSize : members.Count < matroid.MaxSize)
                sink.Take(Transition.Outside, PriceOf(end, Transition.Outside, leaves));
            OfferSpareRoom(end, leaves, sink);
            if (!leaves)
                return;
        }

        if (partition is not null
            && !sink.Passes(FirstGroup + partition.GroupOf[end], PriceOf(end, Transition.Outside, leaves)))
            return;
        partners.Clear();
        if (leaves)
            Circuits.ListReplacements(end, partners);
        else
            Circuits.ListReplaceable(end, partners);
        Offer(end, partners, leaves, sink);
    }

    public List<ConflictingBound>? LimitsOn(bool[] isInSet, bool isLower) =>
        new MatroidLimits(matroid.Rule, matroid.MinSize, matroid.MaxSize).On(isInSet, isLower);

    private bool Fits(int element) =>
        members.Count < rank && point[element] == 0 && Circuits.CanExchange(Transition.Outside, element);

    private void OfferSpareRoom(int end, bool leaves, ITransitionSink<TCost> sink)
    {
        if (sink.Passes(SpareRoom, PriceOf(end, Transition.Outside, leaves)))
            Offer(end, leaves ? Fitting : members, leaves, sink);
    }

    private void Offer(int end, List<int> others, bool leaves, ITransitionSink<TCost> sink)
    {
        context.CountEvaluations(others.Count);
        var own = matroid.CostOf(end);
        var costs = matroid.ItemCosts;
        foreach (var other in CollectionsMarshal.AsSpan(others))
        {
            // The members are few, so a search soon has no more use for most of them.
            if (leaves)
                sink.Take(other, new CostChange<TCost>(own, costs[other]));
            else if (sink.Wants(other))
                sink.Take(other, new CostChange<TCost>(costs[other], own));
        }
    }

    private CostChange<TCost> PriceOf(int end, int other, bool leaves) =>
        matroid.Price(leaves ? new(end, other) : new(other, end));
}
