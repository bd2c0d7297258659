using System.Numerics;
using System.Text.Json;

namespace MConvex.Tests.Support;

/// <summary>An element, a group, a balance or the total, with the cost a·x² + b·x + c·|x − d|.</summary>
internal sealed record Part(long Min, long Max, long[] Cost)
{
    public string Name { get; init; } = "Total";

    public string[] Members { get; init; } = [];

    public bool Counted { get; init; }

    public int? Rank { get; init; }

    /// <summary>The position of the balance that an element leaves, or null for the outside.</summary>
    public int? From { get; init; }

    public int? To { get; init; }

    public long Baseline { get; init; }

    /// <summary>A second cost of the same form, of a higher priority.</summary>
    public long[] PriorityCost { get; init; } = [0, 0, 0, 0];

    public bool HasCost => Cost is not [0, 0, 0, _];

    public long CostAt(long x) => checked((Cost[0] * x * x) + (Cost[1] * x) + (Cost[2] * Math.Abs(x - Cost[3])));
}

/// <summary>A model as plain data, in the format of the case files.</summary>
internal sealed record CaseModel(Part[] Elements, Part[] Groups, Part Total)
{
    /// <summary>The balances. A model that has any leaves its total out.</summary>
    public Part[] Nodes { get; init; } = [];

    /// <summary>Whether the count is the moves from the baselines.</summary>
    public bool CountsMoves { get; init; }

    /// <summary>Whether the builders get the costs of higher priority.</summary>
    public bool HasPriorities { get; init; }

    public bool IsZeroOne => Elements.All(element => element is { Min: >= 0, Max: <= 1 });

    /// <summary>Everything with an amount, in the order of <see cref="AmountsOfParts"/>.</summary>
    public Part[] Parts => [.. Elements, .. Groups, .. Nodes.Length > 0 ? Nodes : [Total]];

    public static CaseModel Parse(string line)
    {
        var model = JsonSerializer.Deserialize<CaseModel>(line, JsonSerializerOptions.Web)!;
        return model.Nodes.Length == 0 ? model : model with
        {
            Groups = [],
            Elements = [.. model.Elements.Select((element, position) => element with { Name = $"E{position}" })],
            Nodes = [.. model.Nodes.Select((node, position) => node with { Name = $"N{position}" })],
        };
    }

    /// <param name="unit">What each cost is multiplied by. A tenth makes doubles round.</param>
    public LaminarBuilder<TCost> ToBuilder<TCost>(TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var builder = new LaminarBuilder<TCost>();
        var elements = Array.ConvertAll(Elements, part => builder.Element(
            part.Name, new(part.Min, part.Max), CostOf(part, unit), part.Counted && !CountsMoves, part.Rank));
        AddSums(builder, elements, unit);
        return builder;
    }

    public NetworkBuilder<TCost> ToNetworkBuilder<TCost>(TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var builder = new NetworkBuilder<TCost>();
        var balances = Array.ConvertAll(
            Nodes, part => builder.Balance(part.Name, new(part.Min, part.Max), CostOf(part, unit)));
        var elements = Array.ConvertAll(Elements, part => builder.Arc(
            part.Name,
            At(part.From),
            At(part.To),
            new(part.Min, part.Max),
            CostOf(part, unit),
            part.Counted && !CountsMoves,
            part.Rank));
        AddSums(builder, elements, unit, balances);
        return builder;

        LaminarNode? At(int? position) => position is { } node ? balances[node] : null;
    }

    public Problem<long> ToProblem() => ToBuilder(1L).Build();

    public Enumeration<long> Enumerate() =>
        new([.. Elements.Select(element => (element.Min, element.Max))], CostFunction());

    /// <summary>The cost of a point, or null where it is not feasible, with none of the product's code.</summary>
    public Func<IReadOnlyList<long>, long?> CostFunction()
    {
        var parts = Parts;
        var amountsOf = AmountsOfParts();
        return point =>
        {
            var cost = 0L;
            foreach (var (part, amount) in parts.Zip(amountsOf(point)))
            {
                if (amount < part.Min || amount > part.Max)
                    return null;
                cost += part.CostAt(amount);
            }

            return cost;
        };
    }

    public Func<IReadOnlyList<long>, long[]> AmountsOfParts()
    {
        var positions = Elements.Concat(Groups).Index().ToDictionary(part => part.Item.Name, part => part.Index);
        var members = Array.ConvertAll(Groups, group => Array.ConvertAll(group.Members, name => positions[name]));
        var firstNode = Elements.Length + Groups.Length;
        return point =>
        {
            var amounts = new long[firstNode + Math.Max(Nodes.Length, 1)];
            for (var element = 0; element < Elements.Length; element++)
            {
                amounts[element] = point[element];
                if (Nodes.Length == 0)
                    amounts[^1] += point[element];
                if (Elements[element].From is { } from)
                    amounts[firstNode + from] -= point[element];
                if (Elements[element].To is { } to)
                    amounts[firstNode + to] += point[element];
            }

            for (var group = 0; group < members.Length; group++)
                amounts[Elements.Length + group] = members[group].Sum(member => amounts[member]);
            return amounts;
        };
    }

    /// <summary>The same model with each part changed.</summary>
    public CaseModel Map(Func<Part, Part> change) => this with
    {
        Elements = [.. Elements.Select(change)],
        Groups = [.. Groups.Select(change)],
        Nodes = [.. Nodes.Select(change)],
        Total = Nodes.Length > 0 ? Total : change(Total),
    };

    public long CountOf(IReadOnlyList<long> point)
    {
        if (!CountsMoves)
            return point.Where((_, element) => Elements[element].Counted).Sum();
        var changes = point.Select((amount, element) => amount - Elements[element].Baseline).ToArray();
        return Math.Max(changes.Where(change => change > 0).Sum(), -changes.Where(change => change < 0).Sum());
    }

    public long[] CountsOf(IReadOnlyList<long> point) =>
        [.. Elements.Zip(point).Where(pair => pair.First.Rank is not null)
            .GroupBy(pair => pair.First.Rank, pair => pair.Second)
            .OrderBy(rank => rank.Key).Select(rank => rank.Sum())];

    private static Func<long, TCost>? CostOf<TCost>(Part part, TCost unit)
        where TCost : struct, INumber<TCost> => part.HasCost ? x => TCost.CreateChecked(part.CostAt(x)) * unit : null;

    private void AddSums<TCost>(
        ModelBuilder<TCost> builder, LaminarNode[] elements, TCost unit, LaminarNode[]? balances = null)
        where TCost : struct, INumber<TCost>
    {
        var nodes = elements.ToDictionary(element => element.Name);
        foreach (var part in Groups)
        {
            var members = part.Members.Select(name => nodes[name]);
            nodes[part.Name] = builder.Group(part.Name, members, new(part.Min, part.Max), CostOf(part, unit));
        }

        if (Nodes.Length == 0)
            nodes[Total.Name] = builder.Total(new(Total.Min, Total.Max), CostOf(Total, unit));
        foreach (var balance in balances ?? [])
            nodes[balance.Name] = balance;
        AddObjectives(builder, nodes, unit);
    }

    private void AddObjectives<TCost>(ModelBuilder<TCost> builder, Dictionary<string, LaminarNode> nodes, TCost unit)
        where TCost : struct, INumber<TCost>
    {
        foreach (var element in CountsMoves ? Elements : [])
            builder.Baseline(nodes[element.Name], element.Baseline);
        if (!HasPriorities)
            return;

        // Both priorities must occur, even where all costs of one are 0.
        builder.Cost(nodes[Elements[0].Name], _ => TCost.Zero);
        foreach (var part in Parts)
        {
            var cost = CostOf(part with { Cost = part.PriorityCost }, unit) ?? (_ => TCost.Zero);
            builder.Cost(nodes[part.Name], cost, priority: 1);
        }
    }
}
