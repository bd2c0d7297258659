using System.Collections.Immutable;
using MConvex.Analysis;
using MConvex.Analysis.Convexity;
using MConvex.Analysis.Convexity.Reading;
using MConvex.Analysis.Declarations;
using MConvex.Analyzers.Effects;
using MConvex.Analyzers.Verdicts;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers;

/// <summary>Reports each cost method that is not a convex function of its amount, or is not known to be one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CostAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Diagnostics.NotConvex,
        Diagnostics.ConvexityUnknown,
        Diagnostics.CostOverflows,
        Diagnostics.CostReadsElement,
        Diagnostics.CostChangesState);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (Read(type) is not { } model)
            return;

        var found = Check(model, context.CancellationToken).ToList();
        if (found.Count == 0)
            return;

        // A base model reports the faults of its own costs, and a method on several targets is reported once.
        var reported = new HashSet<(string, Location)>(type.AndBaseTypes().Skip(1)
            .Where(baseType => baseType.ContainingAssembly.Is(type.ContainingAssembly))
            .Select(baseType => Read(baseType.OriginalDefinition))
            .OfType<ModelDeclaration>()
            .SelectMany(baseModel => Check(baseModel, context.CancellationToken))
            .Select(diagnostic => (diagnostic.Id, diagnostic.Location)));
        foreach (var diagnostic in found.Where(diagnostic => reported.Add((diagnostic.Id, diagnostic.Location))))
            context.ReportDiagnostic(diagnostic);

        ModelDeclaration? Read(INamedTypeSymbol candidate) =>
            ModelDeclaration.Read(candidate, context.Compilation, context.CancellationToken);
    }

    private static IEnumerable<Diagnostic> Check(ModelDeclaration model, CancellationToken cancellationToken)
    {
        var bodies = SourceBodies.For(model.Compilation);
        foreach (var cost in model.Costs)
        {
            var effects = new EffectFinder(model, bodies, cancellationToken).Find(cost);
            foreach (var (rule, site, subject) in effects)
                yield return Diagnostic.Create(rule, site.GetLocation(), cost.Method.Name, subject);

            if (effects.Count == 0
                && CostProver.Prove(cost, model, cancellationToken) is { } proof
                && (new Judge(cost, proof, cancellationToken).Decide() ?? EmittedProofs.Doubt(cost, model, proof))
                    is { } verdict
                && bodies.Of(cost.Method) is var body && !IsHalfTyped(cost.Method, body, cancellationToken))
            {
                var location = Locate(verdict, body) ?? NameOf(cost.Method, model);
                yield return Diagnostic.Create(verdict.Rule, location, [cost.Method.Name, .. verdict.Arguments]);
            }
        }
    }

    /// <summary>The compiler has its own word on such code.</summary>
    private static bool IsHalfTyped(IMethodSymbol method, IBlockOperation? body, CancellationToken cancellationToken) =>
        method.DeclaringSyntaxReferences.Any(
            source => source.GetSyntax(cancellationToken).GetDiagnostics().Any(IsError))
        || body?.SemanticModel?.GetDiagnostics(body.Syntax.Span, cancellationToken).Any(IsError) == true;

    private static bool IsError(Diagnostic diagnostic) => diagnostic.DefaultSeverity == DiagnosticSeverity.Error;

    /// <summary>The innermost part to blame in the file of the method, or else in that of a helper.</summary>
    private static Location? Locate(Verdict verdict, IBlockOperation? body)
    {
        var parts = verdict.BlamedParts.Select(part => part.Syntax).OfType<SyntaxNode>().Reverse().ToList();
        var blamed = parts.Find(part => part.SyntaxTree == body?.Syntax.SyntaxTree) ?? parts.FirstOrDefault();
        return blamed?.GetLocation();
    }

    private static Location NameOf(IMethodSymbol method, ModelDeclaration model) =>
        method.Locations.FirstOrDefault(at => at.SourceTree is { } tree && model.Compilation.ContainsSyntaxTree(tree))
        ?? model.Location();
}
