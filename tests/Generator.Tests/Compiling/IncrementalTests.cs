using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using MConvex.Generator.Tests.Snapshots;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Tests.Compiling;

public class IncrementalTests
{
    private static readonly string[] Files =
    [
        Samples.Read("Staffing"),
        Samples.Read("Campus"),
        "[MConvex.LaminarConvex] partial class Broken { Solution Best => default; }",
        "global using System; global using System.Collections.Generic; class Other { int Value => 1; }",
    ];

    [Theory]
    [InlineData("Value => 1", "Value => 2", 0)]
    [InlineData("public long Rent", "\n// Moves every later line.\npublic int Floors => 3; public long Rent", 0)]
    [InlineData("60L * staff", "61L * staff", 0)]
    [InlineData("[Group(Max = 11)]", "[Group(Max = 12)]", 1)]
    [InlineData("Avoid(5)", "Avoid(4)", 1)]
    public void An_edit_regenerates_only_the_models_whose_binding_it_changes(string before, string after, int expected)
    {
        var compilation = TestCompiler.Compile(Files);
        var driver = Build.Driver(compilation).RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.Single(file => file.ToString().Contains(before, StringComparison.Ordinal));
        var edited = CSharpSyntaxTree.ParseText(
            tree.ToString().Replace(before, after, StringComparison.Ordinal), TestCompiler.ParseOptions, tree.FilePath);

        var result = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results.Single();

        var outputs = result.TrackedOutputSteps.Values
            .SelectMany(steps => steps).SelectMany(step => step.Outputs).ToList();
        Assert.Equal(3, outputs.Count);
        Assert.Equal(expected, outputs.Count(output => output.Reason is not IncrementalStepRunReason.Cached));
    }

    [Fact]
    public void The_pipeline_keeps_no_part_of_the_compilation_alive()
    {
        var compilation = TestCompiler.Compile(Files);

        var steps = Build.Driver(compilation).RunGenerators(compilation)
            .GetRunResult().Results.Single().TrackedOutputSteps;

        var values = steps.Values.SelectMany(runs => runs).SelectMany(run => run.Inputs)
            .Select(input => input.Source.Outputs[input.OutputIndex].Value)
            .SelectMany(Reachable)
            .ToList();
        Assert.Contains("LondonPay", values);
        Assert.DoesNotContain(values, value => value is ISymbol or SyntaxNode or SyntaxTree or Location or Compilation);
    }

    private static IEnumerable<object> Reachable(object? value) => value switch
    {
        null => [],
        ITuple parts => Enumerable.Range(0, parts.Length).SelectMany(index => Reachable(parts[index])),
        IEnumerable items and not string => items.Cast<object>().SelectMany(Reachable),
        _ when value.GetType().Assembly.GetName().Name!.StartsWith("MConvex", StringComparison.Ordinal) =>
            value.GetType()
            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .SelectMany(field => Reachable(field.GetValue(value))),
        _ => [value],
    };
}
