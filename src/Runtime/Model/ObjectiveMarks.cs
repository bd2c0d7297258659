using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>Collects which elements are counted or ranked, and finds headings for the counts.</summary>
internal sealed class ObjectiveMarks
{
    private readonly List<(Target Target, string Member, bool[] IsCounted)> counted = [];
    private readonly List<(Target Target, Func<int, string?>? NameOf, int?[] Ranks)> ranked = [];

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

    public Objective Count(DeclaredModel model)
    {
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

    private string NameOf(int rank)
    {
        var holders = ranked.FindAll(mark => Array.IndexOf(mark.Ranks, rank) >= 0);
        return holders.Select(mark => mark.NameOf?.Invoke(rank)).FirstOrDefault(name => name is not null)
            ?? (holders is [{ Target.IsCollection: false } only] ? only.Target.Name : $"Rank {Text.Number(rank)}");
    }
}
