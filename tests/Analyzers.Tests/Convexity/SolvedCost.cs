namespace MConvex.Analyzers.Tests.Convexity;

internal enum Answer
{
    Right,
    Wrong,

    /// <summary>The solver threw on a cost that does not curve upward throughout.</summary>
    Refused,

    /// <summary>The body itself throws, wraps or is no number on this data, or no split is allowed.</summary>
    Undefined,
}

/// <summary>Holds the solver's answer against running the body at every split of the total.</summary>
internal sealed record SolvedCost(JudgedCost Cost, ISolvable Model)
{
    public (Answer Answer, string Detail) Try(Site first, Site second)
    {
        if (Splits(first, second) is not { Count: > 0 } splits || splits.Values.Any(split => double.IsNaN(split.Cost))
            || !double.IsFinite(splits.Values.Min(split => split.Cost)))
        {
            return (Answer.Undefined, "");
        }

        long amount;
        try
        {
            amount = Model.Split(first, second);
        }
        catch (Exception exception) when (exception is InvalidModelException or OverflowException)
        {
            return IsConvex(first, splits.Keys) && (Cost.Case.Declared is not null
                || IsConvex(second, splits.Keys.Select(x => SolvedBatch.Total - x)))
                ? (Answer.Wrong, $"It refuses a convex cost: {exception.Message}\n  {Cost}\n  {first}\n  {second}")
                : (Answer.Refused, "");
        }

        var best = splits.MinBy(split => split.Value.Cost);
        var found = splits.GetValueOrDefault(amount, (Cost: double.NaN, Size: 0));
        var tolerance = Cost.Case.UsesFloat ? 1e-5 : Cost.Case.Type == "long" ? 1e-15 : 1e-9;
        var slack = tolerance * (1 + best.Value.Size + found.Size);
        return double.IsFinite(found.Cost) && found.Cost <= best.Value.Cost + slack
            ? (Answer.Right, "")
            : (Answer.Wrong, $"It answers {found.Cost} at {amount}, but {best.Value.Cost} is at {best.Key}.\n"
                + $"  {Cost}\n  {first}\n  {second}");
    }

    private bool IsConvex(Site site, IEnumerable<long> amounts)
    {
        var costs = amounts.Order().Select(x => Cost.Compiled.Cost(site, x).ToDouble(null)).ToList();
        return costs.TrueForAll(cost => Math.Abs(cost) < 1e15)
            && Enumerable.Range(2, Math.Max(0, costs.Count - 2))
                .All(i => costs[i] - costs[i - 1] >= costs[i - 1] - costs[i - 2]);
    }

    private Dictionary<long, (double Cost, double Size)>? Splits(Site first, Site second)
    {
        const long Total = SolvedBatch.Total;
        var (min, max) = Cost.Case.Declared
            ?? (Cost.Case.Range == "open" ? (0, Total) : (Math.Max(0, Total - second.Cap), Math.Min(Total, first.Cap)));
        var splits = new Dictionary<long, (double, double)>();
        try
        {
            for (var x = min; x <= max; x++)
            {
                var own = Cost.Compiled.Cost(first, x).ToDouble(null);
                var rest = Cost.Case.Declared is null
                    ? Cost.Compiled.Cost(second, Total - x).ToDouble(null)
                    : second.W * (double)(max - x);
                splits[x] = (own + rest, Math.Abs(own) + Math.Abs(rest));
            }
        }
        catch (Exception exception) when (exception is ArithmeticException or ArgumentException)
        {
            return null;
        }

        return splits;
    }
}
