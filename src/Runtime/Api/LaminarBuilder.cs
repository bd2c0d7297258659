using System.Numerics;
using MConvex.CompilerServices;
using MConvex.Model;

namespace MConvex;

/// <summary>
/// Builds a laminar model whose tree is known only at run time. No analyzer sees its costs, so each solve checks them
/// by value.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public sealed class LaminarBuilder<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly TreeBuilder tree = new();
    private readonly List<Func<long, TCost>> costs = [];
    private bool hasTotal;

    /// <summary>Vouches that every cost is convex, which skips the checks. If not, the answer may be wrong.</summary>
    public bool AssumeConvex { get; init; }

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
        var target = tree.Element(name, bounds);
        if (counted)
            tree.Count(target);
        if (rank is { } avoided)
            tree.Avoid(target, avoided);
        return Add(target, cost);
    }

    /// <summary>Adds the sum of some elements and groups. Any two groups must be nested or disjoint.</summary>
    /// <param name="name">Its name in messages.</param>
    /// <param name="members">Elements and groups of this builder.</param>
    /// <param name="bounds">Limits on the sum.</param>
    /// <param name="cost">A convex cost of the sum.</param>
    public LaminarNode Group(
        string name, IEnumerable<LaminarNode> members, Bounds bounds = default, Func<long, TCost>? cost = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(members);
        var targets = members.Select(member => member?.Builder == this && member.Target.Kind != TargetKind.Total
            ? member.Target
            : throw new ArgumentException(
                $"'{name}' cannot hold '{member?.Name ?? "null"}', which is no element or group of this builder.",
                nameof(members)));
        return Add(tree.Group(name, bounds, [.. targets]), cost);
    }

    /// <summary>Limits the sum of all elements, those added later too, and gives it a cost.</summary>
    public LaminarNode Total(Bounds bounds, Func<long, TCost>? cost = null)
    {
        if (hasTotal)
            throw new InvalidOperationException("The total is already set.");
        hasTotal = true;
        return Add(tree.Total("Total", () => bounds), cost);
    }

    /// <summary>Makes a problem of what was added so far.</summary>
    /// <exception cref="InvalidModelException">Groups cross, or hold an element twice.</exception>
    public Problem<TCost> Build() => new(Bind().CreateEngines(static function => function));

    /// <summary>Checks what was added so far, and gives its cost as an oracle.</summary>
    /// <exception cref="InfeasibleException">No solution satisfies the bounds.</exception>
    /// <exception cref="InvalidModelException">
    /// Groups cross, an element is unbounded, or a cost is not convex.
    /// </exception>
    public IOracle<TCost> CreateOracle() => Bind().CreateFunction();

    private Binding<Delegates, TCost> Bind() => tree.Bind<Delegates, TCost>(new Delegates([.. costs]));

    private LaminarNode Add(Target target, Func<long, TCost>? cost)
    {
        if (cost is not null)
        {
            tree.Cost(target, member: "", AssumeConvex ? Proof.Assumed : Proof.None);
            costs.Add(cost);
        }

        return new LaminarNode(this, target);
    }

    private readonly struct Delegates(Func<long, TCost>[] costs) : ITerms<TCost>
    {
        public TCost Cost(int term, int item, long amount) => costs[term](amount);

        public string? BrokenCondition(int term, int item, long min, long max) => null;

        public bool Fits(int term, int item, long min, long max) => true;
    }
}
