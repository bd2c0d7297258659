using Microsoft.CodeAnalysis;

namespace MConvex.Analysis;

// The rules on what a cost method computes.
internal static partial class Diagnostics
{
    /// <summary>A reason for <see cref="ConvexityUnknown"/> that both the analyzer and the generator give.</summary>
    public const string ReadsUnseenMember =
        "it reads something that MConvex's generator cannot see, such as a member from another source generator, "
        + "so nothing guards its integers against overflow until it reads that through a property of your own";

    public static readonly DiagnosticDescriptor NotConvex = new(
        "MCX012", "A cost is not convex",
        "'{0}' is not convex on {1}: {2}. Each further unit must cost at least as much as the one before. {3}.",
        Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor ConvexityUnknown = new(
        "MCX013", "A cost could not be proved convex",
        "'{0}' could not be proved convex: {1}. Add 'CheckByValue = true' to have every amount checked when the model "
            + "is solved, or rewrite it. 'AssumeConvex = true' skips the check, and risks a wrong answer.",
        Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor CostOverflows = new(
        "MCX014", "A cost overflows",
        "'{0}' overflows on {1}: {2}. {3}.",
        Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor CostReadsElement = new(
        "MCX015", "A cost reads an element's current value",
        "'{0}' reads {1}, which keeps its current value while the solver tries amounts. "
            + "Use the amount parameter, put the cost on a group, or keep the old value in a member of its own.",
        Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor CostChangesState = new(
        "MCX016", "A cost changes state",
        "'{0}' changes {1}. The solver calls a cost any number of times and in any order, "
            + "so compute the result from the amount and the data alone. If this is only a cache, "
            + "add 'CheckByValue = true'.",
        Category, DiagnosticSeverity.Error, true);
}
