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
}
