namespace MConvex.Analysis;

/// <summary>Whether the analyzers check a build.</summary>
internal enum AnalyzerMode
{
    /// <summary>The compiler was not started by a project that has the package's build settings.</summary>
    Unknown,
    On,
    Off,
}
