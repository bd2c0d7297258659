namespace MConvex.Tests.Laminar;

/// <summary>
/// Seeded laminar models of every shape: flat, bushy and chained, with and without costs on groups, and rich in ties.
/// </summary>
internal sealed class RandomModels
{
    private readonly Random random;
    private readonly long width;
    private readonly int steepness;
    private readonly bool groupsHaveCosts;
    private readonly bool hasSquares;

    private RandomModels(Random random, long width)
    {
        this.random = random;
        this.width = width;
        steepness = random.GetItems([1, 2, 9, 50], 1)[0];
        groupsHaveCosts = random.Next(2) == 0;
        hasSquares = width < 10_000_000 && random.Next(3) > 0;
    }

    /// <summary>Few enough points to enumerate.</summary>
    public static CaseModel Small(int seed)
    {
        var random = new Random(seed);
        var (elements, width) =
            random.GetItems([(1, 9), (2, 12), (3, 6), (4, 4), (5, 3), (6, 2), (7, 1), (10, 1), (11, 1)], 1)[0];
        return new RandomModels(random, width).Create(elements);
    }

    public static CaseModel Create(int seed, int elements, long width) =>
        new RandomModels(new Random(seed), width).Create(elements);

    /// <summary>Bounds are drawn round a hidden point, so the model is feasible.</summary>
    private CaseModel Create(int count)
    {
        var ranks = random.Next(1, 6);
        var shifts = random.Next(4) == 0;
        var open = new List<(Part Part, long Amount)>();
        for (var element = 0; element < count; element++)
        {
            var min = shifts ? random.NextInt64(-width, width + 1) : 0;
            var max = min + (random.Next(3) == 0 ? random.NextInt64(width + 1) : width);
            var amount = random.NextInt64(min, max + 1);
            int? rank = random.Next(4) == 0 ? null : random.Next(ranks) * 2;
            var part = new Part(min, max, CostNear(amount));
            open.Add((part with { Name = $"E{element}", Counted = random.Next(2) == 0, Rank = rank }, amount));
        }

        Part[] elements = [.. open.Select(node => node.Part)];
        var total = open.Sum(node => node.Amount);
        var groups = Nest([.. open.OrderBy(_ => random.Next())]);
        return new CaseModel(
            elements, groups, random.Next(2) == 0 ? new Part(total, total, [0, 0, 0, 0]) : GroupAround(total));
    }

    private Part[] Nest(List<(Part Part, long Amount)> open)
    {
        var groups = new List<Part>();
        var shape = random.Next(5);
        for (var left = shape == 0 ? 0 : shape < 3 ? random.Next(open.Count + 1) : open.Count + 2; left > 0; left--)
        {
            // A chain keeps adding to the latest group; a bush takes from anywhere.
            var size = Math.Min(open.Count, shape < 3 ? random.Next(1, 5) : random.GetItems([1, 2, 2, 2, 2, 3], 1)[0]);
            var first = shape < 3 || (shape == 4 && random.Next(12) == 0) ? random.Next(open.Count - size + 1) : 0;
            var members = open.GetRange(first, size);
            var amount = members.Sum(member => member.Amount);
            var group = GroupAround(amount) with
            {
                Name = $"G{groups.Count}",
                Members = [.. members.Select(member => member.Part.Name)],
            };
            groups.Add(shape >= 3 && random.Next(12) > 0 ? group with { Cost = [0, 0, 0, 0] } : group);
            open.RemoveRange(first, size);
            open.Insert(shape < 3 ? first : 0, (groups[^1], amount));
        }

        return [.. groups];
    }

    private Part GroupAround(long amount) => new(
        amount - Slack(), amount + Slack(), groupsHaveCosts && random.Next(3) > 0 ? CostNear(amount) : [0, 0, 0, 0]);

    private long Slack() => random.NextInt64((random.Next(4) * width) + 2);

    private long[] CostNear(long amount)
    {
        var square = hasSquares ? random.Next((steepness / 3) + 2) : 0;
        var centre = amount + random.NextInt64(-width, width + 1);
        var slope = random.Next(-steepness, steepness + 1) - (2 * square * centre);
        return [square, slope, random.Next(steepness + 1), centre];
    }
}
