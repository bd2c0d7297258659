using MConvex.CompilerServices;

namespace MConvex.Reports.Views;

/// <summary>Disjoint groups of elements, such as states, which make one column of a plan.</summary>
/// <param name="Name">The heading of the column.</param>
/// <param name="Keys">The names of the groups.</param>
/// <param name="KeyOf">For each element, the position of its group, or <see cref="None"/>.</param>
internal sealed record Grouping(string Name, string[] Keys, int[] KeyOf)
{
    public const int None = -1;

    /// <summary>The groupings of the model behind a solution.</summary>
    public static Grouping[] AllOf(Allocation amounts)
    {
        var families = ModelOutline.GroupsOf(amounts)
            .ToLookup(group => group.Family, group => (group.Key, group.Elements));
        var layers = GroupLayers.Arrange([.. families[null]], amounts.Count);
        return
        [
            .. families.Where(family => family.Key is not null)
                .Select(family => Of(family.Key!, [.. family], amounts.Count)),
            .. layers.Select((groups, layer) => Of(layer == 0 ? "Group" : $"Group {layer + 1}", groups, amounts.Count)),
        ];
    }

    /// <summary>The name of an element's group, or nothing.</summary>
    public string KeyAt(int element) => KeyOf[element] == None ? "" : Keys[KeyOf[element]];

    private static Grouping Of(string name, (object Key, int[] Elements)[] groups, int elementCount)
    {
        var keyOf = new int[elementCount];
        Array.Fill(keyOf, None);
        for (var key = 0; key < groups.Length; key++)
        {
            foreach (var element in groups[key].Elements)
                keyOf[element] = key;
        }

        return new(name, KeyNames.Of(Array.ConvertAll(groups, group => group.Key)), keyOf);
    }
}
