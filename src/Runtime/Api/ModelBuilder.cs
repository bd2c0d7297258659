using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>
/// What the builders of models known only at run time have in common. No analyzer sees their costs, so each solve
/// checks them by value.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public abstract class ModelBuilder<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly List<Func<long, TCost>> costs = [];
    private bool hasTotal;

    private protected ModelBuilder()
    {
    }

    /// <summary>Vouches that every cost is convex, which skips the checks. If not, the answer may be wrong.</summary>
    public bool AssumeConvex { get; init; }

    private protected TreeBuilder Members { get; } = new();

    private protected DelegateTerms<TCost> Terms => new([.. costs]);

    /// <summary>Adds an amount for the solver to choose.</summary>
    /// <param name="name">Its name in messages and tables.</param>
    /// <param name="bounds">Its limits; it starts from 0 unless a lower one is stated.</param>
    /// <param name="cost">A convex cost of its amount.</param>
    /// <param name="counted">Whether it counts in the Pareto front.</param>
    /// <param name="rank">Its rank in the lexicographic front, where the lowest is avoided most.</param>
    public LaminarNode Element(
        string name, Bounds bounds = default, Func<long, TCost>? cost = null, bool counted = false, int? rank = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        var target = Members.Element(name, bounds);
        if (counted)
            Members.Count(target);
        if (rank is { } avoided)
            Members.Avoid(target, avoided);
        return Add(target, cost);
    }

    /// <summary>Adds the sum of some elements and groups.</summary>
    /// <param name="name">Its name in messages.</param>
    /// <param name="members">Elements and groups of this builder.</param>
    /// <param name="bounds">Limits on the sum.</param>
    /// <param name="cost">A convex cost of the sum.</param>
    public LaminarNode Group(
        string name, IEnumerable<LaminarNode> members, Bounds bounds = default, Func<long, TCost>? cost = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(members);
        var targets = members.Select(member => member?.Builder == this
            && member.Target.Kind is TargetKind.Elements or TargetKind.Group
            ? member.Target
            : throw new ArgumentException(
                $"'{name}' cannot hold '{member?.Name ?? "null"}', which is no element or group of this builder.",
                nameof(members)));
        return Add(Members.Group(name, bounds, [.. targets]), cost);
    }

    /// <summary>Limits the sum of all elements, those added later too, and gives it a cost.</summary>
    public LaminarNode Total(Bounds bounds, Func<long, TCost>? cost = null)
    {
        if (hasTotal)
            throw new InvalidOperationException("The total is already set.");
        hasTotal = true;
        return Add(Members.Total("Total", () => bounds), cost);
    }

    /// <summary>Adds one more convex cost to something of this builder.</summary>
    /// <param name="node">An element, a group, a balance or the total.</param>
    /// <param name="cost">A convex cost of its amount.</param>
    /// <param name="priority">Higher priorities are minimised first, and then held. Other costs have 0.</param>
    /// <param name="checkByValue">Whether to check every amount of its range, however wide that is.</param>
    public void Cost(LaminarNode node, Func<long, TCost> cost, int priority = 0, bool checkByValue = false)
    {
        ArgumentNullException.ThrowIfNull(cost);
        var proof = AssumeConvex ? Proof.Assumed : Proof.None;
        Members.Cost(TargetOf(node), member: "", checkByValue ? Proof.CheckByValue : proof);
        Members.LastCostHasPriority(priority);
        costs.Add(cost);
    }

    /// <summary>
    /// Gives an element its amount in today's plan. Once every element has one, the count is the moves from that plan.
    /// </summary>
    public void Baseline(LaminarNode element, long amount)
    {
        if (TargetOf(element).Kind != TargetKind.Elements)
            throw new ArgumentException($"'{element.Name}' is no element, so it has no baseline.", nameof(element));
        Members.Baseline(element.Target, () => amount);
    }

    private protected LaminarNode Add(Target target, Func<long, TCost>? cost)
    {
        var node = new LaminarNode(this, target);
        if (cost is not null)
            Cost(node, cost);
        return node;
    }

    private Target TargetOf(LaminarNode node, [CallerArgumentExpression(nameof(node))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(node, parameter);
        return node.Builder == this
            ? node.Target
            : throw new ArgumentException($"'{node.Name}' is no part of this builder.", parameter);
    }
}
