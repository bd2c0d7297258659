namespace MConvex.Tests.Networks;

/// <summary>Feasible network models whose count and ranks fit. Half of them have many ties.</summary>
internal sealed class RandomNetworks(int seed, int width)
{
    private readonly Random random = new(seed);
    private readonly bool hasManyTies = seed / 2 % 2 == 0;

    public static CaseModel Small(int seed) => Create(seed, elements: 2 + (seed % 7), width: seed % 7 < 3 ? 5 : 2);

    public static CaseModel Create(int seed, int elements, int width) => seed % 2 == 0
        ? new RandomNetworks(seed, width).Grid(elements)
        : new RandomNetworks(seed, width).Flow(elements);

    /// <summary>A sparse grid, with unions of rows, and running totals down the first column.</summary>
    private CaseModel Grid(int count)
    {
        var side = 2 + random.Next((int)Math.Sqrt(count));
        var cells = Enumerable.Range(0, count)
            .Select(_ => (Row: random.Next(side), Column: random.Next(side)))
            .ToArray();
        var countedRows = random.Next(1, side);
        var elements = cells.Select((cell, position) => Element(position) with
        {
            Counted = cell.Row < countedRows,

            // One rank is a part of a row, and the others are whole rows.
            Rank = cell.Row == 0 ? (cell.Column % 2 == 0 ? 2 : null) : cell.Row < 3 ? (2 * cell.Row) - 1 : null,
        }).ToArray();

        List<Part> groups = [];
        for (var line = 0; line < side; line++)
        {
            groups.Add(Sum($"Row{line}", Where(cell => cell.Row == line)));
            groups.Add(Sum($"Column{line}", Where(cell => cell.Column == line)));
        }

        groups.Add(Sum("Left", ["Column0", "Column1"]));
        var firstColumn = Where(cell => cell.Column == 0);
        for (var length = 2; length < Math.Min(firstColumn.Length, 5); length++)
            groups.Add(Sum($"SoFar{length}", firstColumn[..length]));
        var model = new CaseModel(elements, [.. groups.OrderBy(group => group.Name == "Left")], Sum("Total", []));
        return BoundedAroundASolution(model);

        string[] Where(Func<(int Row, int Column), bool> holds) =>
            [.. elements.Where((_, position) => holds(cells[position])).Select(element => element.Name)];
    }

    /// <summary>
    /// Arcs at random, so with loops, parallel arcs and negative cycles, and a group at two of the keys.
    /// </summary>
    private CaseModel Flow(int count)
    {
        var nodeCount = 2 + random.Next(Math.Max(2, count / 3));
        var elements = Enumerable.Range(0, count).Select(position =>
        {
            var from = End(nodeCount);
            var to = End(nodeCount);
            int? rank = from == 0 ? position % 2 : to == 1 ? 5 : null;
            return Element(position) with { From = from, To = to, Counted = from == 0, Rank = rank };
        }).ToArray();
        Part[] groups =
        [
            Sum("Leaving", [.. elements.Where(element => element.From == 0).Select(element => element.Name)]),
            Sum("Entering", [.. elements.Where(element => element.To == 1).Select(element => element.Name)]),
        ];
        return BoundedAroundASolution(new CaseModel(elements, groups, Sum("Total", []))
        {
            Nodes = [.. Enumerable.Range(0, nodeCount).Select(node => Sum($"N{node}", []))],
        });
    }

    private int? End(int nodeCount) => random.Next(6) == 0 ? null : random.Next(nodeCount);

    private Part Element(int position)
    {
        var min = random.Next(4) == 0 ? random.Next(-2, 2) : 0;
        return new Part(min, min + random.Next(1, width + 1), Cost()) { Name = $"E{position}" };
    }

    private Part Sum(string name, string[] members) =>
        new(0, 0, random.Next(2) == 0 ? Cost() : [0, 0, 0, 0]) { Name = name, Members = members };

    private long[] Cost() => hasManyTies
        ? [0, random.Next(-1, 2), random.Next(3) / 2, random.Next(width)]
        :
        [
            random.Next(2) * random.Next(6),
            random.Next(-12 * width, 4 * width),
            random.Next(2) * random.Next(9),
            random.Next(width),
        ];

    private CaseModel BoundedAroundASolution(CaseModel model)
    {
        var point = Array.ConvertAll(model.Elements, element => random.NextInt64(element.Min, element.Max + 1));
        var amounts = new Queue<long>(model.AmountsOfParts()(point).Skip(point.Length));
        var groups = Array.ConvertAll(model.Groups, Around);
        return model.Nodes.Length == 0
            ? model with { Groups = groups, Total = Around(model.Total) }
            : model with { Groups = groups, Nodes = Array.ConvertAll(model.Nodes, Around) };

        Part Around(Part part)
        {
            var amount = amounts.Dequeue();
            var slack = random.Next(4) == 0 ? 1 : 2 * width;
            return part with { Min = amount - random.Next(slack), Max = amount + random.Next(slack) };
        }
    }
}
