using MConvex.Analysis.Declarations;
using MConvex.Generator.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>
/// Judges many costs in one compilation, then compiles them with their run-time checks and loads them.
/// </summary>
internal static class CostBatch
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using MConvex;
        global using MConvex.Analyzers.Tests.Convexity;
        """;

    /// <param name="cases">Bodies that compile, unless <paramref name="skipsErrors"/> is set.</param>
    /// <param name="skipsErrors">Whether to leave out a body that the compiler refuses.</param>
    public static async Task<List<JudgedCost>> Judge(IReadOnlyList<CostCase> cases, bool skipsErrors = false)
    {
        var compilation = TestCompiler.Compile([.. cases.Select((cost, i) => cost.Model($"M{i}")), Usings])
            .AddReferences(MetadataReference.CreateFromFile(typeof(Site).Assembly.Location));

        // Checked arithmetic turns each wrap into an exception, which is the truth to compare with.
        compilation = compilation.WithOptions(compilation.Options.WithOverflowChecks(true));
        var found = (await compilation.WithAnalyzers([new CostAnalyzer()]).GetAllDiagnosticsAsync())
            .ToLookup(diagnostic => diagnostic.Location.SourceTree);
        Assert.Empty(found[null].Select(crash => crash.Descriptor.Description.ToString(null)));

        var (trees, judged) = (compilation.SyntaxTrees, new List<(int Index, ProofObligations Obligations)>());
        for (var i = 0; i < cases.Count; i++)
        {
            var error =
                found[trees[i]].FirstOrDefault(fault => !IsOurs(fault) && fault.Severity == DiagnosticSeverity.Error);
            Assert.True(skipsErrors || error is null, $"{cases[i]}\n{error}");
            if (error is null)
                judged.Add((i, Obligations(compilation, $"M{i}")));
        }

        var checks = judged.ConvertAll(cost => CSharpSyntaxTree.ParseText(
            Checks($"M{cost.Index}", cases[cost.Index], cost.Obligations), TestCompiler.ParseOptions));
        var program = compilation.RemoveAllSyntaxTrees()
            .AddSyntaxTrees([trees[^1], .. judged.Select(cost => trees[cost.Index]), .. checks]);
        var assembly = Load(program, checks);
        return judged.ConvertAll(cost => new JudgedCost(
            cases[cost.Index],
            found[trees[cost.Index]].FirstOrDefault(IsOurs),
            cost.Obligations,
            (ICompiledCost)assembly.CreateInstance($"M{cost.Index}")!));
    }

    private static bool IsOurs(Diagnostic diagnostic) => diagnostic.Id.StartsWith("MCX", StringComparison.Ordinal);

    private static ProofObligations Obligations(Compilation compilation, string name)
    {
        var model = ModelDeclaration.Read(compilation.GetTypeByMetadataName(name)!, compilation, default)!;
        var cost = model.Costs.Single();
        return ObligationWriter.Write(cost, model, new("item", "index", "column", "min", "max"), default);
    }

    private static System.Reflection.Assembly Load(Compilation program, List<SyntaxTree> checks)
    {
        using var image = new MemoryStream();
        var ours = checks.ToHashSet();
        var faults = program.Emit(image).Diagnostics
            .Where(fault => fault.Severity >= DiagnosticSeverity.Warning && ours.Contains(fault.Location.SourceTree!))
            .Select(fault => $"{fault}\n{fault.Location.SourceTree}");
        Assert.Null(faults.FirstOrDefault() is { } fault ? new InvalidOperationException(fault) : null);
        return System.Reflection.Assembly.Load(image.ToArray());
    }

    private static string Checks(string name, CostCase cost, ProofObligations obligations)
    {
        var (use, item) = cost.Declared is null ? ("", "item, ") : ("s = item;", "");
        var conditions = string.Concat(obligations.Conditions.Select(condition => $" && {condition.Code}"));
        return $$"""
            partial class {{name}} : ICompiledCost
            {
                public IConvertible Cost(Site item, long x) { {{use}} return F({{item}}({{cost.Amount}})x); }
                public bool Holds(Site item, long min, long max) { {{use}} return true{{conditions}}; }
                public bool Fits(Site item, long min, long max) { {{use}} return {{obligations.FitsCode ?? "true"}}; }
            }
            """;
    }
}

/// <summary>A cost method and its run-time checks, as they really run.</summary>
public interface ICompiledCost
{
    IConvertible Cost(Site item, long x);

    bool Holds(Site item, long min, long max);

    bool Fits(Site item, long min, long max);
}
