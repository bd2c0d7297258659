namespace MConvex.Analyzers;

/// <summary>The catalogue of diagnostics. An ID is public contract: it is never renumbered or reused.</summary>
internal static partial class Diagnostics
{
    private const string Category = "MConvex";
}
