using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analysis;

/// <summary>Reads the properties that <c>BuildSettings.props</c> passes to the compiler.</summary>
internal static class BuildSettings
{
    public static AnalyzerMode ReadAnalyzerMode(this AnalyzerConfigOptionsProvider options)
    {
        if (Property("RunAnalyzers") is not { } always)
            return AnalyzerMode.Unknown;

        // Visual Studio skips the analyzers in a build that only precedes a run or a test.
        var setting = always.Length > 0 ? always : Property("RunAnalyzersDuringBuild");
        var isImplicit = IsTrue(Property("IsImplicitlyTriggeredBuild"));
        return !isImplicit && (string.IsNullOrEmpty(setting) || IsTrue(setting))
            ? AnalyzerMode.On
            : AnalyzerMode.Off;

        string? Property(string name) =>
            options.GlobalOptions.TryGetValue("build_property." + name, out var value) ? value : null;
    }

    private static bool IsTrue(string? value) => bool.TryParse(value, out var parsed) && parsed;
}
