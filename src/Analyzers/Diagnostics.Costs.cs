using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers;

// The rules on what a cost method computes.
internal static partial class Diagnostics
{
    public static readonly DiagnosticDescriptor NotConvex = new(
        "MCX012", "A cost is not convex", "'{0}' is not convex on {1}: {2}", Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor ConvexityUnknown = new(
        "MCX013", "A cost could not be proved convex", "'{0}' could not be proved convex: {1}", Category, DiagnosticSeverity.Warning, true);

    public static readonly DiagnosticDescriptor CostOverflows = new(
        "MCX014", "A cost overflows", "'{0}' overflows on {1}: {2}", Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor CostReadsElement = new(
        "MCX015", "A cost reads an element's current value", "'{0}' reads '{1}'", Category, DiagnosticSeverity.Error, true);

    public static readonly DiagnosticDescriptor CostChangesState = new(
        "MCX016", "A cost changes state", "'{0}' changes '{1}'", Category, DiagnosticSeverity.Error, true);
}
