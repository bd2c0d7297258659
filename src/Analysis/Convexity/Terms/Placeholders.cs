namespace MConvex.Analysis.Convexity.Terms;

/// <summary>
/// What stands for the names that the generator chooses, so that one proof serves it and the analyzer. They are
/// control characters, which no identifier holds and which a literal escapes.
/// </summary>
internal static class Placeholders
{
    public const string Item = "\u0001";
    public const string Min = "\u0002";
    public const string Max = "\u0003";

    /// <summary>A variable that a data template declares.</summary>
    public const string Variable = "\u0004";

    /// <summary>The index of the item, or its row.</summary>
    public const string Index = "\u0005";
    public const string Column = "\u0006";

    /// <summary>The parameters of a cost that may come before its amount, in their order.</summary>
    public static IReadOnlyList<string> BeforeAmount { get; } = [Item, Index, Column];
}
