using MConvex.CompilerServices;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>A model whose groups form two families, or that has balances. Each of its parts is an arc.</summary>
internal sealed class NetworkModel : DeclaredModel
{
    /// <summary>The balance of an element's end that is at no key.</summary>
    public const int Outside = -1;

    private readonly int? total;

    private NetworkModel(Declarations declarations, DeclaredSets sets)
        : base(declarations, sets.Places)
    {
        Sets = sets;
        Counted = declarations.Marks.Count(this);
        Ranked = declarations.Marks.Rank(this);
        HasBalances = Array.Exists(Targets, target => target.Kind == TargetKind.Balance);
        TailBalances = ListBalances(target => target.Tails);
        HeadBalances = ListBalances(target => target.Heads);
        total = TotalPart;
    }

    public DeclaredSets Sets { get; }

    public bool HasBalances { get; }

    /// <summary>
    /// For each element, the part that is the balance of the key that it leaves. Empty without balances.
    /// </summary>
    public int[] TailBalances { get; }

    public int[] HeadBalances { get; }

    /// <summary>The network with no arc for a count.</summary>
    public Network Network { get; private set; } = new(0, [], []);

    /// <summary>
    /// Returns null if the groups are all nested or disjoint and there is no balance, which is a tree.
    /// </summary>
    /// <exception cref="InvalidModelException">The groups do not fall into two families.</exception>
    public static NetworkModel? TryCreate(Declarations declarations, CancellationToken cancellationToken)
    {
        var model = new NetworkModel(declarations, new DeclaredSets(declarations.Targets));
        var sets = new SetChains(model, Objective.None);
        if (!model.HasBalances && RowsAndColumns.TrySplit(sets) is { } isRow)
        {
            model.Network = NetworkWiring.Wire(model, sets, set => isRow[set]);
            return model;
        }

        var split = new FamilySplit(model, sets, cancellationToken);
        if (split.Obstacle is { } obstacle)
            throw new InvalidModelException($"{obstacle} Drop one of these, or use a MIP solver.");
        if (!split.HasCrossings && !model.HasBalances)
            return null;
        model.Network = NetworkWiring.Wire(model, sets, split.IsAtTails);
        return model;
    }

    /// <summary>The network with one more arc for each count of an objective, or else why they do not fit.</summary>
    public (Network? Network, string? Obstacle) Fit(Objective objective, CancellationToken cancellationToken)
    {
        var sets = new SetChains(this, objective);
        var split = new FamilySplit(this, sets, cancellationToken);
        return split.Obstacle is null
            ? (NetworkWiring.Wire(this, sets, split.IsAtTails), null)
            : (null, split.Obstacle);
    }

    public override int PartOf(Target target, int item) => Sets.FirstSetOf(target) + item;

    public override void AddUp(long[] point)
    {
        for (var part = ElementCount; part < PartCount; part++)
        {
            var sum = 0L;
            foreach (var member in Sets.MembersOf(part))
                sum += point[member];
            point[part] = sum;
        }

        if (total is { } all)
        {
            foreach (var amount in point.AsSpan(0, ElementCount))
                point[all] += amount;
        }

        for (var element = 0; element < TailBalances.Length; element++)
        {
            if (TailBalances[element] != Outside)
                point[TailBalances[element]] -= point[element];
            if (HeadBalances[element] != Outside)
                point[HeadBalances[element]] += point[element];
        }
    }

    public override int? Tighten(Ranges ranges) => new BoundPropagation(Network, ranges).Tighten();

    public override InfeasibleException ExplainConflict(Ranges stated, SolveContext context, string remark = "") =>
        CutConflict.Find(this, Network, stated, context, remark)
        ?? throw Costs<long>.Overflow("An amount that the bounds demand");

    public override bool CanConstrain(int part, int emptied) => true;

    protected override SumLayout LayOutSums() => NetworkSums.LayOut(this);

    private int[] ListBalances(Func<Target, BalanceKeys?> keysOf)
    {
        var balances = new int[HasBalances ? ElementCount : 0];
        Array.Fill(balances, Outside);
        foreach (var target in Targets)
        {
            if (keysOf(target) is not var (balance, keys))
                continue;
            for (var item = 0; item < keys.Length; item++)
            {
                if (keys[item] != Numbering.Null)
                    balances[PartOf(target, item)] = PartOf(balance, keys[item]);
            }
        }

        return balances;
    }
}
