using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// Collects which elements are counted or ranked, and their baselines, and finds headings for the counts.
/// </summary>
internal sealed class ObjectiveMarks
{
    private readonly List<(Target Target, string Member, bool[] IsCounted)> counted = [];
    private readonly List<(Target Target, Func<int, string?>? NameOf, int?[] Ranks)> ranked = [];
    private readonly Dictionary<Target, long[]> baselines = [];

    public bool[] CountedOf(Target target, string member)
    {
        counted.Add((target, member, new bool[target.Count]));
        return counted[^1].IsCounted;
    }

    public int?[] RanksOf(Target target, Func<int, string?>? nameOf)
    {
        ranked.Add((target, nameOf, new int?[target.Count]));
        return ranked[^1].Ranks;
    }

    public bool HasBaseline => baselines.Count > 0;

    public long[] BaselineOf(Target target) => baselines[target] = new long[target.Count];

    public Objective Count(DeclaredModel model)
    {
        if (HasBaseline)
            return Objective.OfMoves(ReadBaseline(model));

        var marks = new bool[model.ElementCount];
        foreach (var (target, _, isCounted) in counted)
        {
            for (int item = 0, first = model.PartOf(target, 0); item < isCounted.Length; item++)
                marks[first + item] |= isCounted[item];
        }

        return counted is [var only] ? Objective.OfCount(marks, only.Member) : Objective.OfCount(marks);
    }

    public Objective Rank(DeclaredModel model)
    {
        if (ranked.Count == 0)
            return Objective.None;
        var ranks = new int?[model.ElementCount];
        foreach (var (target, _, own) in ranked)
            own.CopyTo(ranks, model.PartOf(target, 0));
        return Objective.OfRanks(ranks, NameOf);
    }

    private Baseline ReadBaseline(DeclaredModel model)
    {
        if (counted.Count > 0)
        {
            throw new InvalidModelException(
                $"'{counted[0].Member}' is counted, but a baseline makes the count the moves. Keep one of the two.");
        }

        var amounts = new long[model.ElementCount];
        foreach (var target in model.Targets.Where(target => target.Kind == TargetKind.Elements))
        {
            if (!baselines.TryGetValue(target, out var own))
            {
                throw new InvalidModelException(
                    $"'{target.Name}' has no baseline. Give one to every element, or to none.");
            }

            own.CopyTo(amounts, model.PartOf(target, 0));
        }

        // This keeps every sum of them, and every distance from them, within a long.
        return amounts.Sum(amount => Math.Abs((double)amount)) < Amounts.Limit
            ? new Baseline(amounts)
            : throw Costs<long>.Overflow("The sum of the baseline");
    }

    private string NameOf(int rank)
    {
        var holders = ranked.FindAll(mark => Array.IndexOf(mark.Ranks, rank) >= 0);
        return holders.Select(mark => mark.NameOf?.Invoke(rank)).FirstOrDefault(name => name is not null)
            ?? (holders is [{ Target.IsCollection: false } only] ? only.Target.Name : $"Rank {Text.Number(rank)}");
    }
}
