using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// The cheapest pairs along one chain in one direction: one half at an inner level, the other at the same or an outer
/// one, with slack in every group between, at the price of those groups' marginals. It is a segment tree. A move shifts
/// the slack of a whole run of groups, so each stretch keeps its answers twice: with no group blocking, and with those
/// of least slack blocking.
/// </summary>
internal sealed class ChainIndex<TCost>
    where TCost : struct, INumber<TCost>
{
    // No walk makes this many moves, and sums of it still fit.
    private const long Unlimited = 1L << 61;

    private readonly Stretch[] stretches;
    private readonly int firstLeaf;

    // The stretches to join again, deepest first.
    private readonly Queue<int> stale = new(capacity: 16);

    public ChainIndex(int levels)
    {
        firstLeaf = (int)BitOperations.RoundUpToPowerOf2((uint)levels);
        MemoryBudget.Require(
            2L * firstLeaf * Unsafe.SizeOf<Stretch>(), "Searching the model", "Use fewer items or ranks.");
        stretches = new Stretch[2 * firstLeaf];
        for (var level = levels; level < firstLeaf; level++)
            Enter(level, PricedPath<TCost>.Blocked, PricedPath<TCost>.Blocked, TCost.Zero, Unlimited);
    }

    /// <summary>The cheapest inner half that can get to the top.</summary>
    public PricedPath<TCost> Inner => Whole.Inner;

    public PricedPath<TCost> Pair => Whole.Pair;

    private ref readonly Answers Whole => ref stretches[1].Given(isBlocking: stretches[1].Slack <= 0);

    /// <summary>
    /// Sets a level, with the steps its group can still make, leaving the rest to <see cref="JoinAll"/>.
    /// </summary>
    public void Enter(int level, PricedPath<TCost> inner, PricedPath<TCost> outer, TCost marginal, long slack) =>
        stretches[firstLeaf + level] = Leaf(inner, outer, marginal, shift: 0, Math.Min(slack, Unlimited));

    public void JoinAll()
    {
        for (var stretch = firstLeaf - 1; stretch > 0; stretch--)
            Join(stretch);
    }

    /// <summary>
    /// Sets the paths and the marginal of a level, and adds to the slack of its group and of all that are further out.
    /// The answers wait for <see cref="JoinUpdated"/>, since levels near each other share most of that work.
    /// </summary>
    public void Update(int level, PricedPath<TCost> inner, PricedPath<TCost> outer, TCost marginal, long shift)
    {
        ref var leaf = ref stretches[firstLeaf + level];
        leaf = Leaf(inner, outer, marginal, leaf.Shift + shift, leaf.Slack + shift);
        MarkStale((firstLeaf + level) >> 1);
    }

    public void JoinUpdated()
    {
        while (stale.TryDequeue(out var stretch))
        {
            Join(stretch);
            if (stretch > 1)
                MarkStale(stretch >> 1);
        }
    }

    private static Stretch Leaf(
        PricedPath<TCost> inner, PricedPath<TCost> outer, TCost marginal, long shift, long slack) => new()
        {
            Shift = shift,
            Slack = slack,
            Marginals = marginal,
            Open = new Answers(inner + marginal, outer, inner + outer),
            Cut = new Answers(PricedPath<TCost>.Blocked, outer, inner + outer),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkStale(int stretch)
    {
        if (stretches[stretch].IsStale)
            return;
        stretches[stretch].IsStale = true;
        stale.Enqueue(stretch);
    }

    private void Join(int stretch)
    {
        ref var near = ref stretches[2 * stretch];
        ref var far = ref stretches[(2 * stretch) + 1];
        ref var both = ref stretches[stretch];
        both.IsStale = false;
        both.Marginals = Costs<TCost>.Add(near.Marginals, far.Marginals);
        both.Shift = near.Shift + far.Shift;
        both.Slack = Math.Min(near.Slack, near.Shift + far.Slack);

        // A half blocks only if it holds a group of the least slack. Otherwise its open answers stand.
        var nearBlocks = near.Slack == both.Slack;
        var farBlocks = near.Shift + far.Slack == both.Slack;
        both.Open = Join(near, false, far, false);
        both.Cut = Join(near, nearBlocks, far, farBlocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Answers Join(in Stretch near, bool nearBlocks, in Stretch far, bool farBlocks)
    {
        ref readonly var first = ref near.Given(nearBlocks);
        ref readonly var second = ref far.Given(farBlocks);
        return new(
            farBlocks ? second.Inner : PricedPath<TCost>.Cheaper(first.Inner + far.Marginals, second.Inner),
            nearBlocks ? first.Outer : PricedPath<TCost>.Cheaper(first.Outer, second.Outer + near.Marginals),
            PricedPath<TCost>.Cheaper(PricedPath<TCost>.Cheaper(first.Pair, second.Pair), first.Inner + second.Outer));
    }

    /// <param name="Inner">The cheapest inner half that gets out at the far end.</param>
    /// <param name="Outer">The cheapest outer half that can be reached from the near end.</param>
    /// <param name="Pair">The cheapest pair within.</param>
    private readonly record struct Answers(PricedPath<TCost> Inner, PricedPath<TCost> Outer, PricedPath<TCost> Pair);

    private struct Stretch
    {
        /// <summary>What the levels of this stretch add to the slack of all later ones.</summary>
        public long Shift;

        /// <summary>The least slack, before what earlier stretches add.</summary>
        public long Slack;

        /// <summary>What it costs to pass all its groups.</summary>
        public TCost Marginals;

        public bool IsStale;
        public Answers Open;
        public Answers Cut;

        [UnscopedRef]
        public readonly ref readonly Answers Given(bool isBlocking) => ref isBlocking ? ref Cut : ref Open;
    }
}
