namespace MConvex.Generator.Specs;

/// <summary>The expressions by which generated code knows the item or key at hand.</summary>
/// <param name="Value">The item.</param>
/// <param name="Target">What it is an item of.</param>
/// <param name="Index">Its index in the collection.</param>
internal sealed record ItemSpec(string Value, string Target, string Index)
{
    /// <summary>Inside a delegate that the builder calls for each item.</summary>
    public static ItemSpec WhileBinding(TargetSpec target) => new("item", target.Local, "tree.CurrentIndex");

    /// <summary>Inside a method of the terms.</summary>
    public static ItemSpec WhileSolving(TargetSpec target) =>
        new($"{target.Local}[item]", target.Local, target.Per is null ? "item" : $"{target.Local}.PositionOf(item)");

    public string Arguments(int indexCount) => indexCount switch
    {
        0 => Value,
        1 => $"{Value}, {Index}",
        _ => $"{Value}, {Target}.RowAt({Index}), {Target}.ColumnAt({Index})",
    };
}
