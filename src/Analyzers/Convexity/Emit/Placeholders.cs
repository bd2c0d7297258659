namespace MConvex.Analyzers.Convexity.Emit;

/// <summary>
/// What stands for names in the code of a proof, so that one proof serves the analyzer and the generator. They are
/// control characters, which no identifier holds and which a literal escapes.
/// </summary>
internal static class Placeholders
{
    public const string Item = "\u0001";
    public const string Min = "\u0002";
    public const string Max = "\u0003";

    /// <summary>A variable that a data template declares.</summary>
    public const string Variable = "\u0004";

    public static string Fill(string code, ConditionParameters names) =>
        code.Replace(Item, names.Item).Replace(Min, names.Min).Replace(Max, names.Max);
}
