using System.ComponentModel;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>For the reports: what the model behind a solution declares, beyond the names of its elements.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ModelOutline
{
    // Listing every group of a long chain would take time in proportion to the square of its length.
    private const int MostDepth = 3;

    /// <summary>The amounts of today's plan, or null if the model has none.</summary>
    public static IReadOnlyList<long>? BaselineOf(Allocation amounts) =>
        amounts.Source?.GroundSet.Counted?.Baseline?.Amounts.AsReadOnly();

    /// <summary>A heading for the cost of each priority, highest first.</summary>
    public static IReadOnlyList<string> CostNamesOf(Allocation amounts) =>
        amounts.Source?.GroundSet.Declaration is { } model
            ? Array.ConvertAll(model.Priorities, model.NameOfPriority)
            : ["Cost"];

    /// <summary>
    /// The groups, each with the positions of its elements. The keys of a grouping share a family, and so do the keys
    /// that elements leave, those that they enter, and the rows and the columns of an array. A named group has none.
    /// </summary>
    public static IEnumerable<(string? Family, object Key, int[] Elements)> GroupsOf(Allocation amounts)
    {
        if (amounts.Source?.GroundSet.Declaration is not { } model)
            return [];
        var sets = new DeclaredSets(model.Targets);
        var elements = Array.FindAll(model.Targets, target => target.Kind == TargetKind.Elements);
        var arrays = Array.FindAll(elements, target => target.Columns > 0);
        return
        [
            .. Declared(model.Targets, sets),
            .. Family("From", elements, (target, item) => KeyAt(target.Tails, item)),
            .. Family("To", elements, (target, item) => KeyAt(target.Heads, item)),
            .. Family("Row", arrays, (target, item) => target.RowAt(item)),
            .. Family("Column", arrays, (target, item) => target.ColumnAt(item)),
        ];

        IEnumerable<(string?, object, int[])> Family(string name, Target[] targets, Func<Target, int, object?> keyOf) =>
            from target in targets
            from item in Enumerable.Range(0, target.Count)
            let key = keyOf(target, item)
            where key is not null
            group sets.FirstSetOf(target) + item by key into members
            select ((string?)name, members.Key, members.ToArray());
    }

    private static object? KeyAt(BalanceKeys? ends, int item) =>
        ends is null || ends.Keys[item] == Numbering.Null ? null : ends.Balance.ItemAt(ends.Keys[item]);

    private static IEnumerable<(string?, object, int[])> Declared(Target[] targets, DeclaredSets sets)
    {
        var depths = new int[targets.Length];
        foreach (var target in targets.Where(target => target.Members.Length > 0))
        {
            depths[target.Index] = 1 + target.Members.Max(member => depths[member.Index]);
            if (target.Kind is not (TargetKind.Group or TargetKind.Grouping) || depths[target.Index] > MostDepth)
                continue;
            var family = target.Kind == TargetKind.Grouping ? target.Name : null;
            for (var item = 0; item < target.Count; item++)
                yield return (family, target.ItemAt(item)!, [.. sets.ElementsOf(sets.FirstSetOf(target) + item)]);
        }
    }
}
