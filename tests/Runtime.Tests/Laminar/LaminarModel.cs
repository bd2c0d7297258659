using System.Numerics;
using System.Text.Json;

namespace MConvex.Tests.Laminar;

/// <summary>An element, a group or the total, with the cost a·x² + b·x + c·|x − d|.</summary>
internal sealed record Part(long Min, long Max, long[] Cost)
{
    public string Name { get; init; } = "Total";

    public string[] Members { get; init; } = [];

    public bool Counted { get; init; }

    public int? Rank { get; init; }

    public bool HasCost => Cost is not [0, 0, 0, _];

    public long CostAt(long x) => checked((Cost[0] * x * x) + (Cost[1] * x) + (Cost[2] * Math.Abs(x - Cost[3])));
}

/// <summary>A laminar model as plain data, in the format of the case files.</summary>
internal sealed record LaminarModel(Part[] Elements, Part[] Groups, Part Total)
{
    public static LaminarModel Parse(string line) =>
        JsonSerializer.Deserialize<LaminarModel>(line, JsonSerializerOptions.Web)!;

    public bool IsZeroOne => Elements.All(element => element is { Min: >= 0, Max: <= 1 });

    /// <param name="unit">What each cost is multiplied by. A tenth makes doubles round.</param>
    public LaminarBuilder<TCost> ToBuilder<TCost>(TCost unit)
        where TCost : struct, INumber<TCost>
    {
        var builder = new LaminarBuilder<TCost>();
        var nodes = new Dictionary<string, LaminarNode>();
        foreach (var part in Elements)
            nodes[part.Name] =
                builder.Element(part.Name, new(part.Min, part.Max), CostOf(part), part.Counted, part.Rank);
        foreach (var part in Groups)
            nodes[part.Name] = builder.Group(
                part.Name, part.Members.Select(name => nodes[name]), new(part.Min, part.Max), CostOf(part));
        builder.Total(new(Total.Min, Total.Max), CostOf(Total));
        return builder;

        Func<long, TCost>? CostOf(Part part) => part.HasCost ? x => TCost.CreateChecked(part.CostAt(x)) * unit : null;
    }

    public Problem<long> ToProblem() => ToBuilder(1L).Build();

    public Enumeration<long> Enumerate() =>
        new([.. Elements.Select(element => (element.Min, element.Max))], CostFunction());

    /// <summary>The cost of a point, or null where it is not feasible, with none of the product's code.</summary>
    public Func<IReadOnlyList<long>, long?> CostFunction()
    {
        Part[] parts = [.. Elements, .. Groups, Total];
        var positions = parts.Index().ToDictionary(part => part.Item.Name, part => part.Index);
        int[][] members =
        [
            .. Groups.Select(group => Array.ConvertAll(group.Members, name => positions[name])),
            [.. Enumerable.Range(0, Elements.Length)],
        ];
        return point =>
        {
            var amounts = new long[parts.Length];
            var cost = 0L;
            for (var part = 0; part < parts.Length; part++)
            {
                amounts[part] = part < point.Count
                    ? point[part]
                    : members[part - point.Count].Sum(member => amounts[member]);
                if (amounts[part] < parts[part].Min || amounts[part] > parts[part].Max)
                    return null;
                cost += parts[part].CostAt(amounts[part]);
            }

            return cost;
        };
    }

    public long CountOf(IReadOnlyList<long> point) => point.Where((_, element) => Elements[element].Counted).Sum();

    public long[] CountsOf(IReadOnlyList<long> point) =>
        [.. Elements.Zip(point).Where(pair => pair.First.Rank is not null)
            .GroupBy(pair => pair.First.Rank, pair => pair.Second)
            .OrderBy(rank => rank.Key).Select(rank => rank.Sum())];
}
