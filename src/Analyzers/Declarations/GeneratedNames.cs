using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Declarations;

/// <summary>The names that generated code takes, which the user's members therefore cannot have.</summary>
internal static class GeneratedNames
{
    public const string FileSuffix = ".MConvex.g.cs";

    private static readonly string[] Always = ["Minimize", "Verify", "Apply", "CreateOracle"];

    private static readonly string[] WhereCounted =
        ["ParetoFront", "StreamParetoFront", "CheapestWithCount", "CheapestWithCountAtMost", "LeastCountWithin"];

    private static readonly string[] WhereRanked = ["LexicographicFront", "StreamLexicographicFront"];

    /// <summary>The public types nested in every model.</summary>
    public static IReadOnlyList<string> Types { get; } = ["Solution", "Oracle"];

    /// <summary>The members of <c>Solution</c> that are not named after a part of the model.</summary>
    public static IReadOnlyList<string> InSolution { get; } =
        ["ToString", "Equals", "GetHashCode", "PrintMembers", "Clone"];

    public static HashSet<string> InModel(ModelDeclaration model) =>
    [
        .. Types,
        .. Always,
        .. model.Has(Role.Counted) ? WhereCounted : [],
        .. model.Has(Role.Avoid) ? WhereRanked : [],
    ];

    public static bool IsGenerated(ISymbol member) => member.Locations.All(location =>
        location.SourceTree?.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal) is true);
}
