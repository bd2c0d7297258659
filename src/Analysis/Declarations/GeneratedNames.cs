using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Declarations;

/// <summary>The names that generated code takes, which the user's members therefore cannot have.</summary>
internal static class GeneratedNames
{
    public const string FileSuffix = ".MConvex.g.cs";

    /// <summary>Starts the name of the method that guards a cost against overflow.</summary>
    public const string GuardPrefix = "ArithmeticFitsIn";

    /// <summary>The public types nested in every model.</summary>
    public static IReadOnlyList<string> Types { get; } = ["Solution", "Oracle"];

    /// <summary>The members of <c>Solution</c> that are not named after a part of the model.</summary>
    public static IReadOnlyList<string> InSolution { get; } =
        ["ToString", "Equals", "GetHashCode", "PrintMembers", "Clone"];

    public static HashSet<string> InModel(ModelDeclaration model) =>
        [.. Types, .. GeneratedMembers.Of(model).Select(member => member.ToString())];

    public static bool IsGenerated(ISymbol member) => member.Locations.All(location =>
        location.SourceTree?.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal) is true);
}
