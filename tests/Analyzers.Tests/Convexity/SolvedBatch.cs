using MConvex.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>Puts each cost in a model that splits a total in two, and builds them all with the generator.</summary>
internal static class SolvedBatch
{
    /// <summary>What two items of a collection share.</summary>
    public const long Total = 60;

    private const long Widest = 20_000;

    public static List<SolvedCost> Build(IEnumerable<JudgedCost> judged)
    {
        var cases = judged.Where(cost => cost.Diagnostic?.Severity != DiagnosticSeverity.Error)
            .Where(cost => cost.Case.Declared is not var (min, max) || max - min <= Widest)
            .ToList();
        var sources = cases.Select((cost, i) => cost.Case.Model($"M{i}") + Rest(cost.Case, $"M{i}"));
        var compilation = TestCompiler.Compile([.. sources, CostBatch.Usings])
            .AddReferences(MetadataReference.CreateFromFile(typeof(Site).Assembly.Location));
        CSharpGeneratorDriver
            .Create([new ModelGenerator().AsSourceGenerator()], parseOptions: TestCompiler.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out _);

        var assembly = TestCompiler.Load(output);
        return [.. cases.Select((cost, i) => new SolvedCost(cost, (ISolvable)assembly.CreateInstance($"M{i}")!))];
    }

    private static string Rest(CostCase cost, string name) => cost.Declared is var (min, max)
        ? $$"""
            partial class {{name}} : ISolvable
            {
                int price;
                [Element(0, {{max - min}})] public int Y { get; set; }
                [Total] public int All => {{max}};
                [Cost(nameof(Y))] {{cost.Type}} Rest(long y) => price * y;
                public long Split(Site first, Site second)
                { s = first; price = second.W; return Minimize().Solution.X; }
            }
            """
        : $$"""
            partial class {{name}} : ISolvable
            {
                [Total] public int All => {{Total}};
                public long Split(Site first, Site second) { X = [first, second]; return Minimize().Solution.X[0]; }
            }
            """;
}

/// <summary>A model with two elements and a total.</summary>
public interface ISolvable
{
    /// <summary>The amount that the solver gives to the first element.</summary>
    long Split(Site first, Site second);
}
