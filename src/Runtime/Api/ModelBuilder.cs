using System.Numerics;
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

    private protected LaminarNode Add(Target target, Func<long, TCost>? cost)
    {
        if (cost is not null)
        {
            Members.Cost(target, member: "", AssumeConvex ? Proof.Assumed : Proof.None);
            costs.Add(cost);
        }

        return new LaminarNode(this, target);
    }
}
