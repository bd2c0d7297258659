namespace MConvex.Soak;

/// <summary>
/// A random network, drawn as arcs for the peer and told to the product as groups or balances, so that the product has
/// to find the arcs again. Bounds lie around a planted flow, closely in half of the models. One in eight has a bound
/// moved.
/// </summary>
internal sealed class PlantedNetwork
{
    private const int Outside = FlowPeer.FreeSource;
    private const int FirstNode = Outside + 1;

    private readonly Random random;
    private readonly int width;
    private readonly int priceSpread;
    private readonly bool isCurved;
    private readonly bool isTight;
    private readonly List<PeerArc> arcs = [];
    private int movedBound;

    public PlantedNetwork(int seed)
    {
        random = new Random(seed);
        width = random.GetItems([1, 4, 12, 30], 1)[0];
        priceSpread = random.GetItems([1, 20, 100_000], 1)[0];
        isCurved = random.Next(2) == 0;
        isTight = random.Next(2) == 0;
        var elementCount = random.Next(200, 3000);
        var nodeCount = 2 + (elementCount / random.Next(2, 20));
        movedBound = random.Next(8) == 0 ? random.Next(nodeCount) : -1;
        Model = seed % 2 == 0 ? TwoFamilies(elementCount, nodeCount) : Balances(elementCount, nodeCount);
    }

    public CaseModel Model { get; }

    public IReadOnlyList<PeerArc> Arcs => arcs;

    /// <summary>
    /// Arcs at random, so with loops, parallel arcs and negative cycles. Those from the outside are counted.
    /// </summary>
    private CaseModel Balances(int elementCount, int nodeCount)
    {
        var reach = random.Next(3) == 0 ? 3 : nodeCount;
        var amounts = new long[nodeCount];
        var elements = new Part[elementCount];
        for (var position = 0; position < elementCount; position++)
        {
            var near = random.Next(nodeCount);
            int? from = random.Next(12) == 0 ? null : near;
            int? to = random.Next(12) == 0 ? null : (near + random.Next(reach)) % nodeCount;
            var (element, amount) = Element(position);
            elements[position] = element with { From = from, To = to, Counted = from is null };
            arcs.Add(new PeerArc(element, FirstNode + from ?? FlowPeer.CountedSource, FirstNode + to ?? Outside));
            if (from is { } tail)
                amounts[tail] -= amount;
            if (to is { } head)
                amounts[head] += amount;
        }

        Part[] nodes = [.. amounts.Select((amount, node) => Sum($"N{node}", amount))];
        arcs.AddRange(nodes.Select((part, node) => new PeerArc(part, FirstNode + node, Outside)));
        return new CaseModel(elements, [], new Part(0, 0, [0, 0, 0, 0])) { Nodes = nodes };
    }

    /// <summary>
    /// Two random forests of groups, with each element in both. Some whole trees of the first are counted.
    /// </summary>
    private CaseModel TwoFamilies(int elementCount, int groupCount)
    {
        // Even groups are of the first family, and a group's parent is a later one of its own family.
        var parents = new int?[groupCount];
        var isCounted = new bool[groupCount];
        for (var group = groupCount - 1; group >= 0; group--)
        {
            var later = group + (2 * random.Next(1, 4));
            parents[group] = later < groupCount && random.Next(3) == 0 ? later : null;
            isCounted[group] = parents[group] is { } parent ? isCounted[parent] : group == 0 || random.Next(4) == 0;
        }

        var amounts = new long[groupCount];
        var members = Array.ConvertAll(amounts, _ => new List<string>());
        var elements = new Part[elementCount];
        var total = 0L;
        for (var position = 0; position < elementCount; position++)
        {
            var row = 2 * random.Next(groupCount / 2);
            var column = (2 * random.Next(groupCount / 2)) + 1;
            var (element, amount) = Element(position);
            elements[position] = element with { Counted = isCounted[row] };
            arcs.Add(new PeerArc(element, FirstNode + row, FirstNode + column));
            Join(row, element.Name, amount);
            Join(column, element.Name, amount);
            total += amount;
        }

        var top = FirstNode + groupCount;
        var groups = new Part[groupCount];
        for (var group = 0; group < groupCount; group++)
        {
            groups[group] = Sum($"G{group}", amounts[group]) with { Members = [.. members[group]] };
            if (parents[group] is { } parent)
                Join(parent, groups[group].Name, amounts[group]);
            var source = isCounted[group] ? FlowPeer.CountedSource : Outside;
            arcs.Add(group % 2 == 0
                ? new PeerArc(groups[group], FirstNode + parents[group] ?? source, FirstNode + group)
                : new PeerArc(groups[group], FirstNode + group, FirstNode + parents[group] ?? top));
        }

        var model = new CaseModel(elements, groups, Sum("Total", total));
        arcs.Add(new PeerArc(model.Total, top, Outside));
        return model;

        void Join(int group, string member, long amount)
        {
            members[group].Add(member);
            amounts[group] += amount;
        }
    }

    private (Part Part, long Amount) Element(int position)
    {
        var min = random.Next(5) == 0 ? random.Next(-3, 3) : 0;
        var max = min + random.Next(1, width + 1);
        return (new Part(min, max, Cost(min)) { Name = $"E{position}" }, random.Next(min, max + 1));
    }

    private Part Sum(string name, long planted)
    {
        var amount = movedBound-- == 0 ? planted + random.Next(1, 10 * width) : planted;
        var slack = isTight && random.Next(30) > 0 ? 1 : 2 * width;
        var cost = random.Next(3) == 0 ? Cost(amount) : [0, 0, 0, 0];
        return new Part(amount - random.Next(slack), amount + random.Next(slack), cost) { Name = name };
    }

    private long[] Cost(long near) =>
    [
        isCurved ? random.Next(3) : 0,
        random.Next(-priceSpread, priceSpread + 1),
        isCurved ? random.Next(priceSpread + 1) : 0,
        near + random.Next(width),
    ];
}
