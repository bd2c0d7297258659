namespace MConvex.Analysis.Declarations;

/// <summary>Expands named groups into sets of elements and nests those sets.</summary>
internal static class GroupTree
{
    /// <summary>Sets each target's elements and holders, and returns the sound groups, inner before outer.</summary>
    public static List<TargetDeclaration> Nest(IReadOnlyList<TargetDeclaration> targets)
    {
        var elements = targets.Where(target => target.Kind is Role.Element).ToList();
        foreach (var element in elements)
            element.Elements = [element];

        // The sort is stable, so of two groups with the same elements the one that names the other stays outside.
        var groups = Expand(targets).OrderBy(group => group.Elements!.Count).ToList();
        var inner = elements.Concat(groups).ToList();
        for (var index = 0; index < inner.Count; index++)
        {
            var held = inner[index].Elements!;
            var later = groups.Skip(index + 1 - elements.Count);
            inner[index].Holders.AddRange(later.Where(group => held.IsSubsetOf(group.Elements!)));
        }

        return groups;
    }

    /// <summary>
    /// What lies directly inside a group or the total, in the order of declaration. The members share no element and
    /// together hold all, so where groups cross, only one of the two is a member.
    /// </summary>
    public static List<TargetDeclaration> MembersOf(TargetDeclaration sum, ModelDeclaration model)
    {
        var isTotal = sum.Kind is Role.Total;
        var members = new HashSet<TargetDeclaration>(
            model.Targets.Where(target => isTotal && target.Kind is Role.Elements));
        var covered = new HashSet<TargetDeclaration>();
        var largestFirst = model.Groups.Reverse().Concat(model.Targets.Where(target => target.Kind is Role.Element));
        foreach (var part in largestFirst.Where(part => isTotal || part.Holders.Contains(sum)))
        {
            if (covered.Overlaps(part.Elements!))
                continue;
            covered.UnionWith(part.Elements!);
            members.Add(part);
        }

        return [.. model.Targets.Where(members.Contains)];
    }

    // Groups that hold a foreign operand or lie on a cycle never become ready, nor do those that name them.
    private static List<TargetDeclaration> Expand(IReadOnlyList<TargetDeclaration> targets)
    {
        var expanded = new List<TargetDeclaration>();
        var waiting = targets.Where(target => target.Sum is { Summands.Count: > 0 }).ToList();
        while (waiting.Find(IsReady) is { } group)
        {
            group.Elements = [.. group.Sum!.Summands.SelectMany(summand => summand.Target!.Elements!)];
            waiting.Remove(group);
            expanded.Add(group);
        }

        return expanded;
    }

    private static bool IsReady(TargetDeclaration group) =>
        group.Sum!.Summands.All(summand => summand.Target?.Elements is not null);
}
