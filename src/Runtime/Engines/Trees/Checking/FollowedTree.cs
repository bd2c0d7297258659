using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;
using MConvex.Runtime.Verifying;

namespace MConvex.Runtime.Engines.Trees.Checking;

/// <summary>
/// A solution of a laminar model as the verifier follows it, with none of the search's structures. A move reads again
/// the clusters that hold a changed element, and those in which a group meets a kink or a bound.
/// </summary>
internal sealed class FollowedTree<TCost>(PreparedTree<TCost> model, Objective counted) : IFollowedSolution<TCost>
    where TCost : struct, INumber<TCost>
{
    // No sum of amounts gets this far, and these limits can be shifted by any sum.
    private const long Unlimited = 1L << 61;

    // Where costs round, the values at the far ends of a longer stretch would blur a kink in its middle.
    private const long LongestRoundedStretch = 1 << 20;

    private readonly LaminarTree tree = model.Tree;
    private readonly TermEvaluator<TCost> terms = model.Terms;
    private readonly Ranges ranges = model.Domain.Searched;
    private readonly Clusters<TCost> clusters = new(model.Tree);
    private readonly long[] amounts = new long[model.Tree.ElementCount];

    // Amounts and marginals within these cannot overflow, however many are added.
    private readonly long largestAmount = Unlimited / 2 / model.Tree.NodeCount;
    private readonly TCost largestMarginal = Costs<TCost>.Huge / TCost.CreateChecked(4L * model.Tree.NodeCount);

    // The state of the pass at hand.
    private bool isStarting;
    private bool hasFailed;
    private CostSum<TCost> rise;
    private double riseScale;

    public TCost CheapestStep => clusters.All[clusters.Top].Step;

    public double Scale => clusters.All[clusters.Top].Scale;

    private static TCost Blocked => Costs<TCost>.Blocked;

    public long AmountOf(int element) => amounts[element];

    public CostChange<TCost>? Start(Allocation start)
    {
        if (start.Count != amounts.Length)
            return null;
        for (var element = 0; element < amounts.Length; element++)
        {
            if (!TrySet(element, start[element]))
                return null;
        }

        return Pass(starts: true);
    }

    public CostChange<TCost>? Move(ReadOnlySpan<Delta> deltas)
    {
        var all = clusters.All;
        foreach (var (element, units) in deltas)
        {
            if (!TrySet(element, checked(amounts[element] + units)))
                return null;
            for (var stale = element; stale != Clusters<TCost>.None && !all[stale].IsStale; stale = all[stale].Parent)
                all[stale].IsStale = true;
        }

        return Pass(starts: false);
    }

    private bool TrySet(int element, long amount)
    {
        amounts[element] = amount;
        return amount >= -largestAmount && amount <= largestAmount;
    }

    private CostChange<TCost>? Pass(bool starts)
    {
        isStarting = starts;
        hasFailed = false;
        rise = default;
        riseScale = 0;
        Visit(ref clusters.All[clusters.Top], before: 0, shift: 0);
        return hasFailed ? null : new() { Amount = rise.Value, Scale = riseScale };
    }

    /// <param name="cluster">The cluster to bring up to date.</param>
    /// <param name="before">The sum before it on its spine.</param>
    /// <param name="shift">By how much this move has changed that sum.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(ref Cluster<TCost> cluster, long before, long shift)
    {
        if (cluster.IsStale || before < cluster.Low || before > cluster.High || isStarting)
            Read(ref cluster, before, shift);
        else if (shift != 0 && cluster.Slope != TCost.Zero)
            Charge(new() { Amount = checked(cluster.Slope * TCost.CreateChecked(shift)), Scale = cluster.Scale });
    }

    private void Read(ref Cluster<TCost> cluster, long before, long shift)
    {
        cluster.IsStale = false;
        if (cluster.Kind == ClusterKind.Pair)
        {
            ref var near = ref clusters.All[cluster.Near];
            ref var far = ref clusters.All[cluster.Far];
            var held = near.Sum;
            Visit(ref near, before, shift);
            Visit(ref far, before + near.Sum, shift + near.Sum - held);
            Join(ref cluster, near, far);
        }
        else if (cluster.Kind == ClusterKind.Branch)
        {
            ref var spine = ref clusters.All[cluster.Near];
            Visit(ref spine, before: 0, shift: 0);
            SetMember(ref cluster, spine.Sum, spine.TakeFar, spine.GiveFar, spine.Step);
            cluster.Scale = spine.Scale;
        }
        else if (cluster.Kind == ClusterKind.End)
        {
            ReadEnd(ref cluster, cluster.Near);
        }
        else
        {
            ReadGroup(ref cluster, cluster.Near, before, shift);
        }
    }

    private void ReadEnd(ref Cluster<TCost> cluster, int node)
    {
        var isOutside = node == tree.Outside;
        var amount = isOutside ? 0 : amounts[node];
        if (!isOutside && !TryArrive(ref cluster, node, cluster.Sum, amount))
            return;
        var isCounted = counted.CategoryOf(isOutside ? Transition.Outside : node) == Objective.Counted;
        var key = isOutside ? TCost.Zero : Key(Marginal(node, amount, isCounted ? -1 : +1));
        SetMember(ref cluster, amount, isCounted ? key : Blocked, isCounted ? Blocked : key, Blocked);
    }

    private void ReadGroup(ref Cluster<TCost> cluster, int node, long amount, long shift)
    {
        if (!TryArrive(ref cluster, node, amount - shift, amount))
            return;
        var down = Marginal(node, amount, -1);
        var up = Marginal(node, amount, +1);
        SetMember(ref cluster, 0, Blocked, Blocked, Blocked);
        cluster.Down = Key(down);
        cluster.Up = Key(up);
        cluster.Low = amount;
        cluster.High = amount;

        // Looking ahead takes many evaluations, which only a group that moves repays.
        var looksAhead = isStarting ? !terms.HasCost(node) : !terms.IsWatched(node);
        if (looksAhead && down is { } fall && up is { } gain && IsModest(fall) && IsModest(gain)
            && model.Context.Sign(fall + gain) == 0)
            Widen(ref cluster, node, amount);
    }

    /// <summary>Lets a group's marginals stand for all the amounts inside the straight stretch that it is on.</summary>
    private void Widen(ref Cluster<TCost> cluster, int node, long amount)
    {
        var most = Costs<TCost>.IsExact || !terms.HasCost(node) ? Unlimited / 2 : LongestRoundedStretch;
        var from = amount - terms.StraightStretch(node, amount, -1, Math.Min(most, amount - ranges.Min[node]));
        var to = amount + terms.StraightStretch(node, amount, +1, Math.Min(most, ranges.Max[node] - amount));
        cluster.Low = from + 1;
        cluster.High = to - 1;
        cluster.Slope = Costs<TCost>.IsExact
            ? cluster.Up
            : terms.Change(node, from, to).Amount / TCost.CreateChecked(to - from);
    }

    private bool TryArrive(ref Cluster<TCost> cluster, int node, long from, long to)
    {
        hasFailed |= to < ranges.Min[node] || to > ranges.Max[node];
        if (hasFailed)
            return false;
        cluster.Scale = 0;
        foreach (var term in terms.TermsOf(node))
        {
            var value = terms.Value(term, node, to);
            cluster.Scale = Costs<TCost>.Larger(cluster.Scale, Costs<TCost>.ScaleOf(TCost.Zero, value));
            Charge(new CostChange<TCost>(isStarting ? TCost.Zero : terms.Value(term, node, from), value));
        }

        return true;
    }

    private void Charge(CostChange<TCost> change)
    {
        // Only a sum that surely fits is made, so that the full check is the one to refuse an overflow.
        hasFailed |= Costs<TCost>.IsSaturated(Costs<TCost>.Add(rise.Value, change.Amount));
        if (!hasFailed)
            rise.Add(change.Amount);
        riseScale = Costs<TCost>.Larger(riseScale, change.Scale);
    }

    private CostChange<TCost>? Marginal(int node, long amount, int direction) =>
        amount + direction < ranges.Min[node] || amount + direction > ranges.Max[node]
            ? null
            : terms.Change(node, amount, amount + direction);

    /// <summary>A huge cost may be understated, which only confirms less. A huge gain may not.</summary>
    private TCost Key(CostChange<TCost>? marginal)
    {
        if (marginal is not { } change)
            return Blocked;
        hasFailed |= change.Amount < -largestMarginal;
        return TCost.Clamp(model.Context.AtMost(change), -largestMarginal, largestMarginal);
    }

    private bool IsModest(CostChange<TCost> marginal) => TCost.Abs(marginal.Amount) < largestMarginal;

    /// <summary>Something beside the spine, which a unit passes at no cost.</summary>
    private static void SetMember(ref Cluster<TCost> cluster, long sum, TCost take, TCost give, TCost step)
    {
        cluster.Sum = sum;
        cluster.Low = -Unlimited;
        cluster.High = Unlimited;
        cluster.Slope = TCost.Zero;
        cluster.TakeNear = take;
        cluster.TakeFar = take;
        cluster.GiveNear = give;
        cluster.GiveFar = give;
        cluster.Step = step;
    }

    /// <summary>
    /// A unit that goes towards the far end lowers the groups that it passes, and one that comes back raises them.
    /// </summary>
    private static void Join(ref Cluster<TCost> both, in Cluster<TCost> near, in Cluster<TCost> far)
    {
        both.Sum = near.Sum + far.Sum;
        both.Low = Math.Max(near.Low, far.Low - near.Sum);
        both.High = Math.Min(near.High, far.High - near.Sum);
        both.Slope = near.Slope + far.Slope;
        both.Scale = Costs<TCost>.Larger(near.Scale, far.Scale);
        both.Down = Plus(near.Down, far.Down);
        both.Up = Plus(near.Up, far.Up);
        both.TakeFar = TCost.Min(Plus(near.TakeFar, far.Down), far.TakeFar);
        both.GiveFar = TCost.Min(Plus(near.GiveFar, far.Up), far.GiveFar);
        both.TakeNear = TCost.Min(near.TakeNear, Plus(near.Up, far.TakeNear));
        both.GiveNear = TCost.Min(near.GiveNear, Plus(near.Down, far.GiveNear));
        both.Step = TCost.Min(
            TCost.Min(near.Step, far.Step),
            TCost.Min(Plus(near.TakeFar, far.GiveNear), Plus(near.GiveFar, far.TakeNear)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TCost Plus(TCost first, TCost second) =>
        first == Blocked || second == Blocked ? Blocked : first + second;
}
