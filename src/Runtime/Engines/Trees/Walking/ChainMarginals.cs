using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Moves the groups of one chain below its top. Invariant: the marginals of each hold for as many steps down and up as
/// its room says. A run of groups with enough room is priced and moved as a whole, so a move takes O(log n), and that
/// again at most for each group that reaches or leaves a kink. On a curved cost every amount is a kink.
/// </summary>
internal sealed class ChainMarginals<TCost>
    where TCost : struct, INumber<TCost>
{
    // A product below this fits every cost type.
    private const double SafeProduct = 1e18;
    private const double RoundingsPerUnit = 1L << 52;

    private readonly int[] groups;
    private readonly long[] point;
    private readonly TermEvaluator<TCost> terms;
    private readonly Ranges ranges;
    private readonly Marginals<TCost> marginals;
    private readonly RunningCost<TCost> cost;
    private readonly ChainSums<TCost> sums;
    private readonly bool hasCosts;

    // The amount at which each group was last read.
    private readonly long[] anchors;
    private readonly List<(int Level, long Steps)> pending = new(capacity: 4);
    private CostChange<TCost> price;

    public ChainMarginals(
        int[] groups, long[] point, PreparedTree<TCost> model, Marginals<TCost> marginals, RunningCost<TCost> cost)
    {
        this.groups = groups;
        this.point = point;
        this.marginals = marginals;
        this.cost = cost;
        terms = model.Terms;
        ranges = model.Domain.Searched;
        anchors = new long[groups.Length - 1];
        sums = new ChainSums<TCost>(anchors.Length);
        hasCosts = groups.SkipLast(1).Any(terms.HasCost);
    }

    /// <summary>The groups whose marginals the last <see cref="Settle"/> has changed.</summary>
    public List<int> Repriced { get; } = [];

    /// <summary>Starts from fresh marginals. How far a cost stays straight is found out when it first moves.</summary>
    public void Reset() => sums.Fill(level => Describe(level, looksAhead: !terms.HasCost(groups[level])));

    /// <summary>What one step costs at all the groups that a transition crosses.</summary>
    public CostChange<TCost> Price(Crossing crossing) => hasCosts ? sums.Marginal(crossing) : default;

    /// <summary>For how many units, up to the most, a crossing stays feasible at its price.</summary>
    public long StraightUnits(Crossing crossing, long most) => StraightUnits(sums.Whole, crossing, most);

    /// <summary>Notes that a child of one level has moved, and with it that group and all further out.</summary>
    public void Note(int level, long steps) => pending.Add((level, steps));

    /// <summary>Makes the net moves that were noted. Returns their cost, or null if they break a bound.</summary>
    public CostChange<TCost>? Settle()
    {
        Repriced.Clear();
        price = default;
        pending.Sort();
        var isFeasible = true;
        var steps = 0L;
        for (var index = 0; index < pending.Count && isFeasible; index++)
        {
            steps += pending[index].Steps;
            var from = pending[index].Level;
            var to = index + 1 < pending.Count ? pending[index + 1].Level : anchors.Length;
            if (steps != 0 && from < to)
                isFeasible = Move(sums.Whole, new Crossing(from, to, Math.Sign(steps)), Math.Abs(steps));
        }

        pending.Clear();
        return isFeasible ? price : null;
    }

    private bool Move(Levels levels, Crossing crossing, long steps)
    {
        ref var run = ref sums[levels];
        if (crossing.Covers(levels) && run.Room(crossing.Direction) >= steps)
        {
            var marginal = run.Marginal(crossing.Direction);
            if (Costs<TCost>.Magnitude(marginal.Amount) * steps < SafeProduct)
            {
                Charge(marginal with { Amount = marginal.Amount * TCost.CreateTruncating(steps) });
                cost.TrackVariation(run.Size * steps);
                run.Move(crossing.Direction * steps);
                return true;
            }
        }

        if (levels.IsSingle)
            return MoveGroup(levels.From, ref run, crossing.Direction * steps);
        var (near, far) = sums.Open(levels);
        var isFeasible = (!crossing.Meets(near) || Move(near, crossing, steps))
            && (!crossing.Meets(far) || Move(far, crossing, steps));
        sums.Join(levels.Place);
        return isFeasible;
    }

    private bool MoveGroup(int level, ref ChainRun<TCost> run, long steps)
    {
        var group = groups[level];
        var from = AmountAt(level, run);
        var to = from + (steps * marginals.Step);
        if (to < ranges.Min[group] || to > ranges.Max[group])
            return false;

        var isSingle = Math.Abs(steps) == 1;
        var change = isSingle ? run.Marginal(Math.Sign(steps)) : terms.Change(group, from, to);
        Charge(change);
        cost.TrackMarginal(change.Amount);
        if (Costs<TCost>.IsDouble && run.Size > 0)
            TrackDrift(level, run.Up.Amount, isSingle ? to : from);

        var keys = marginals.Keys(group);
        point[group] = to;
        marginals.Read(group);
        run = Describe(level, looksAhead: !terms.IsWatched(group));
        if (marginals.Keys(group) != keys)
            Repriced.Add(group);
        return true;
    }

    /// <summary>
    /// What one slope has charged may be a few roundings off the term's own change, and those add up.
    /// </summary>
    private void TrackDrift(int level, TCost slope, long amount)
    {
        var charged = slope * TCost.CreateTruncating((amount - anchors[level]) / marginals.Step);
        var drift = terms.Change(groups[level], anchors[level], amount).Amount - charged;
        cost.TrackVariation(Costs<TCost>.Magnitude(drift) * RoundingsPerUnit);
    }

    private ChainRun<TCost> Describe(int level, bool looksAhead)
    {
        var group = groups[level];
        anchors[level] = point[group];
        var run = default(ChainRun<TCost>);
        if (looksAhead
            && new StraightSteps<TCost>(terms, group, point[group], marginals.Step).Find(marginals) is { } found)
        {
            // At a kink one marginal changes. At a bound none need to, since the index of the chain blocks the way.
            run.RoomDown = found.Down == marginals.StepsDown(group) ? found.Down : found.Down - 1;
            run.RoomUp = found.Up == marginals.StepsUp(group) ? found.Up : found.Up - 1;
            if (run.RoomDown > 0 || run.RoomUp > 0)
            {
                marginals.Straighten(group, found.Slope);
                run.Size = Costs<TCost>.IsDouble ? Costs<TCost>.Magnitude(found.Slope) : 0;
            }
        }

        run.Down = marginals.Down(group);
        run.Up = marginals.Up(group);
        return run;
    }

    private long StraightUnits(Levels levels, Crossing crossing, long most)
    {
        ref var run = ref sums[levels];
        if (most <= 1 || !crossing.Meets(levels) || run.Room(crossing.Direction) >= most)
            return most;
        if (!levels.IsSingle)
        {
            var (near, far) = sums.Open(levels);
            return StraightUnits(far, crossing, StraightUnits(near, crossing, most));
        }

        var group = groups[levels.From];
        var amount = AmountAt(levels.From, run);
        var room = crossing.Direction < 0 ? amount - ranges.Min[group] : ranges.Max[group] - amount;
        return terms.StraightStretch(group, amount, crossing.Direction, Math.Min(room, most));
    }

    private long AmountAt(int level, in ChainRun<TCost> run) => anchors[level] + (run.Shift * marginals.Step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(CostChange<TCost> change) => price = ChainSums<TCost>.Add(price, change);
}
