using System.ComponentModel;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using Group = (string? Family, object Key, int[] Elements);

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
        var implied = Ends("From", elements, sets, target => target.Tails)
            .Concat(Ends("To", elements, sets, target => target.Heads))
            .Concat(elements.Where(target => target.Columns > 0).SelectMany(array => Lines(array, sets)));

        // A grouping that is called From keeps that name to itself.
        var groupings = model.Targets.Where(target => target.Kind == TargetKind.Grouping).Select(target => target.Name);
        return Declared(model.Targets, sets).Concat(implied.Where(group => !groupings.Contains(group.Family)));
    }

    private static IEnumerable<Group> Ends(
        string family, Target[] elements, DeclaredSets sets, Func<Target, BalanceKeys?> endsOf) =>
        from target in elements
        let ends = endsOf(target)
        where ends is not null
        from item in Enumerable.Range(0, target.Count)
        where ends.Keys[item] != Numbering.Null
        group sets.FirstSetOf(target) + item by (ends.Balance, Item: ends.Keys[item]) into arcs
        select new Group(family, arcs.Key.Balance.CaptionOf(arcs.Key.Item)!, [.. arcs]);

    private static IEnumerable<Group> Lines(Target array, DeclaredSets sets)
    {
        return By("row", array.RowAt).Concat(By("column", array.ColumnAt));

        IEnumerable<Group> By(string line, Func<int, int> lineOf) => Enumerable.Range(0, array.Count)
            .GroupBy(lineOf, item => sets.FirstSetOf(array) + item)
            .Select(cells => new Group($"{array.Name} {line}", cells.Key, [.. cells]));
    }

    private static IEnumerable<Group> Declared(Target[] targets, DeclaredSets sets)
    {
        var depths = new int[targets.Length];
        foreach (var target in targets.Where(target => target.Members.Length > 0))
        {
            depths[target.Index] = 1 + target.Members.Max(member => depths[member.Index]);
            if (target.Kind is not (TargetKind.Group or TargetKind.Grouping) || depths[target.Index] > MostDepth)
                continue;
            var family = target.Kind == TargetKind.Grouping ? target.Name : null;
            for (var item = 0; item < target.Count; item++)
                yield return (family, target.CaptionOf(item)!, [.. sets.ElementsOf(sets.FirstSetOf(target) + item)]);
        }
    }
}
