namespace MConvex.Tests.Laminar;

/// <summary>
/// Seeded models of long running totals with straight, kinked and curved costs, rich in ties. Several may lie side by
/// side, or one within another.
/// </summary>
internal sealed class RandomStores(Random random, long width)
{
    private readonly List<Part> elements = [];
    private readonly List<Part> groups = [];
    private readonly int steepness = random.GetItems([1, 3, 40], 1)[0];
    private readonly int slack = random.GetItems([1, 3, 30], 1)[0];
    private readonly int elementShape = random.Next(width < 1_000_000 ? 3 : 2);
    private readonly int totalShape = random.Next(width < 1_000_000 ? 4 : 2);

    /// <summary>Few enough points to enumerate, under chains that are long all the same.</summary>
    public static CaseModel Small(int seed)
    {
        var random = new Random(seed);
        var (count, width) = random.GetItems([(3, 6), (4, 4), (5, 3), (6, 2), (9, 1)], 1)[0];
        return new RandomStores(random, width).Create(count, levelsPerElement: 24);
    }

    public static CaseModel Create(int seed, int elements, long width) =>
        new RandomStores(new Random(seed), width).Create(elements, levelsPerElement: 1);

    /// <summary>Bounds are drawn round a hidden point, so the model is feasible.</summary>
    private CaseModel Create(int count, int levelsPerElement)
    {
        var stores = new List<(string Name, long Amount)>();
        var storeCount = random.Next(1, 4);
        for (var store = 0; store < storeCount; store++)
        {
            List<(string Name, long Amount)> held = [];
            for (var period = store; period < count; period += storeCount)
            {
                held.Add(AddElement());
                if (stores.Count > 0 && random.Next(count) == 0)
                {
                    held.Add(stores[^1]);
                    stores.RemoveAt(stores.Count - 1);
                }

                for (var level = random.Next(8) == 0 ? 1 : 0; level < levelsPerElement; level++)
                    held = [AddGroup(held)];
            }

            stores.AddRange(held);
        }

        var total = stores.Sum(store => store.Amount);
        return new CaseModel(
            [.. elements], [.. groups], random.Next(2) == 0 ? new(total, total, [0, 0, 0, 0]) : Around(total));
    }

    private (string Name, long Amount) AddElement()
    {
        var min = -random.NextInt64(width + 1);
        var amount = min + random.NextInt64(width + 1);
        elements.Add(new Part(min, min + width, CostNear(amount, elementShape, 4 * steepness))
        {
            Name = $"E{elements.Count}",
            Counted = random.Next(3) == 0,
            Rank = random.Next(3) == 0 ? random.Next(2) : null,
        });
        return (elements[^1].Name, amount);
    }

    private (string Name, long Amount) AddGroup(List<(string Name, long Amount)> members)
    {
        var amount = members.Sum(member => member.Amount);
        groups.Add(
            Around(amount) with { Name = $"G{groups.Count}", Members = [.. members.Select(member => member.Name)] });
        return (groups[^1].Name, amount);
    }

    private Part Around(long amount) => new(
        amount - Slack(), amount + Slack(), CostNear(amount, totalShape == 3 ? random.Next(3) : totalShape, steepness));

    private long Slack() =>
        random.Next(40) == 0 ? random.NextInt64(width + 1) : width + random.NextInt64(slack * width);

    /// <summary>Shape 0 is straight, 1 kinked, and 2 curved.</summary>
    private long[] CostNear(long amount, int shape, int steepest)
    {
        var square = shape == 2 ? 1 : 0;
        var centre = amount + random.NextInt64(-width, width + 1);
        var slope = random.Next(-steepest, steepest + 1) - (2 * square * centre);
        return [square, slope, shape == 0 ? 0 : random.Next(steepest + 1), centre];
    }
}
