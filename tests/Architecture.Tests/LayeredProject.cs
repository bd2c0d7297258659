namespace MConvex.Architecture.Tests;

/// <summary>A project and its layers. A layer is a folder, since public types share a few namespaces.</summary>
/// <param name="Folder">The project's folder, from the root of the repository.</param>
/// <param name="Assembly">The name of its assembly, which this project must reference.</param>
/// <param name="Levels">
/// The layers from the bottom up. A layer may use only those on lower levels. <c>Name/**</c> takes in the folders
/// below it, <c>Name</c> does not, and <c>.</c> is the project's own folder.
/// </param>
internal sealed record LayeredProject(string Folder, string Assembly, string[][] Levels)
{
    public static LayeredProject[] All { get; } =
    [
        new(
            "src/Runtime",
            "MConvex",
            [
                ["Core/**"],
                ["Model/**"],
                ["Search/**"],
                ["Results/**"],
                ["Verifying/**"],
                ["Engines"],
                ["Engines/Oracles/**", "Engines/Objectives/**"],
                ["Engines/Trees/**", "Engines/Matroids/**"],
                ["Engines/Networks/**"],
                ["Api/**"],
            ]),
        new(
            "src/Analysis",
            "MConvex.Analysis",
            [
                ["."],
                ["Declarations"],
                ["Rules", "Convexity/Terms"],
                ["Convexity/Reading", "Convexity/Algebra", "Convexity/Search", "Convexity/Guards"],
                ["Convexity/Proof"],
                ["Convexity"],
            ]),
        new("src/Analyzers", "MConvex.Analyzers", [["Effects", "Verdicts"], ["."]]),
        new(
            "src/Generator",
            "MConvex.Generator",
            [["Core"], ["Checks"], ["Specs", "Reuse"], ["Planning", "Writing"], ["."]]),
        new("src/CodeFixes", "MConvex.CodeFixes", [["Editing"], ["."]]),
        new(
            "src/Reports.Core",
            "MConvex.Reports",
            [["Views", "Output", "Rendering"], ["Scales", "Tables"], ["Charts", "Page"], ["."]]),
    ];

    public IEnumerable<string> Layers => Levels.SelectMany(level => level);

    /// <summary>The most specific layer that holds a folder, or null if none does.</summary>
    public string? LayerOf(string folder) => Layers
        .Where(layer => layer == folder || (layer.EndsWith("/**", StringComparison.Ordinal)
            && $"{folder}/".StartsWith(layer.TrimEnd('*'), StringComparison.Ordinal)))
        .MaxBy(layer => layer.Length);

    /// <summary>The layers above one, and those beside it.</summary>
    public IEnumerable<string> ForbiddenTo(string layer) =>
        Levels.SkipWhile(level => !level.Contains(layer)).SelectMany(level => level).Except([layer]);
}
