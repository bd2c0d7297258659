namespace MConvex.Generator.Specs;

/// <summary>How the oracle, which has the user's instance as <c>model</c>, reads or calls one of its members.</summary>
/// <param name="Name">The user's name for it.</param>
/// <param name="Path">The expression that names the member, or its accessor.</param>
/// <param name="IsCall">Whether arguments follow.</param>
/// <param name="UsesModel">Whether it needs the instance.</param>
internal sealed record MemberSpec(string Name, string Path, bool IsCall, bool UsesModel)
{
    /// <summary>The first argument of an accessor.</summary>
    public string? Owner { get; init; }

    public bool TakesItem { get; init; }

    /// <summary>The cast that makes an item choose this overload, where its type is not the parameter's.</summary>
    public string? ItemCast { get; init; }

    /// <summary>How many parameters follow the item: none, its index, or its row and column.</summary>
    public int IndexCount { get; init; }

    /// <summary>The expression for the member's value. Only a member that takes an item is given it.</summary>
    public string Use(ItemSpec? item = null, string? amount = null)
    {
        string?[] arguments = [Owner, TakesItem ? ItemCast + item!.Arguments(IndexCount) : null, amount];
        return IsCall ? $"{Path}({string.Join(", ", arguments.OfType<string>())})" : Path;
    }
}
