using ArchUnitNET.Loader;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace MConvex.Architecture.Tests;

public sealed class LayerTests
{
    public static TheoryData<string> Projects => [.. LayeredProject.All.Select(project => project.Folder)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_type_is_in_one_layer(string folder)
    {
        var project = ProjectIn(folder);
        var types = SourceType.In(project).ToList();

        var unplaced = types.Select(type => type.Folder).Distinct().Where(own => project.LayerOf(own) is null);
        AssertNone(unplaced.Select(own => $"{folder}/{own} is in no layer. Add it to {nameof(LayeredProject)}."));
        var split = types.GroupBy(type => type.Name, type => project.LayerOf(type.Folder))
            .Where(layers => layers.Distinct().Count() > 1);
        AssertNone(split.Select(layers => $"{layers.Key} has files in several layers."));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_layer_uses_one_above_or_beside_it(string folder) => AssertNone(Violations(ProjectIn(folder)));

    [Fact]
    public void Layers_in_the_wrong_order_are_found_out()
    {
        var swapped = ProjectIn("src/Runtime") with { Levels = [["Search/**"], ["Model/**"]] };

        Assert.Contains(Violations(swapped), violation => violation.Contains("Objective", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("MConvex.Analysis", new string[0])]
    [InlineData("MConvex.Analyzers", new[] { "MConvex.Analysis" })]
    [InlineData("MConvex.Generator", new[] { "MConvex.Analysis" })]
    [InlineData("MConvex.CodeFixes", new[] { "MConvex.Analysis" })]
    public void The_parts_in_the_compiler_share_only_the_analysis(string assembly, string[] expected)
    {
        var used = System.Reflection.Assembly.Load(assembly).GetReferencedAssemblies().Select(other => other.Name!);

        Assert.Equal(expected, used.Where(name => name.StartsWith("MConvex", StringComparison.Ordinal)));
    }

    private static LayeredProject ProjectIn(string folder) =>
        LayeredProject.All.Single(project => project.Folder == folder);

    private static List<string> Violations(LayeredProject project)
    {
        var architecture = new ArchLoader()
            .LoadFilteredDirectory(AppContext.BaseDirectory, $"{project.Assembly}.dll")
            .Build();

        // A nested type belongs where its outermost type does.
        var compiled = architecture.Types.ToLookup(type => type.FullName.Split('+')[0]);
        var declared = SourceType.In(project).DistinctBy(type => type.Name).ToList();

        // A name that matched nothing would escape every rule.
        AssertNone(declared.Where(type => !compiled.Contains(type.Name)).Select(type => $"{type} is not compiled."));
        var typesOf = declared
            .SelectMany(type => compiled[type.Name], (source, type) => (source.Folder, Type: type))
            .ToLookup(found => project.LayerOf(found.Folder), found => found.Type);

        var violations =
            from layer in project.Layers
            from forbidden in project.ForbiddenTo(layer)
            where typesOf.Contains(layer) && typesOf.Contains(forbidden)
            let rule = Types().That().Are(typesOf[layer]).Should().NotDependOnAny(typesOf[forbidden])
            from result in rule.Evaluate(architecture)
            where !result.Passed
            select $"{layer} may not use {forbidden}: {result.Description}";
        return [.. violations];
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var report = string.Join(Environment.NewLine, faults);
        Assert.True(report.Length == 0, report);
    }
}
