using System.Collections.Immutable;
using MConvex.Analyzers.Declarations;
using MConvex.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers;

/// <summary>Reports what the structural rules find in each model.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class StructureAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        StructuralRules.Descriptors.ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        // The generator skips a faulty model wherever it stands, so one that a tool wrote needs its error too.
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

        // A base model reports the faults of its own members.
        var inherited = type.AndBaseTypes().Skip(1)
            .Where(baseType => baseType.ContainingAssembly.Is(type.ContainingAssembly))
            .Select(baseType => Read(baseType.OriginalDefinition))
            .OfType<ModelDeclaration>()
            .SelectMany(StructuralRules.Check)
            .ToList();
        foreach (var diagnostic in StructuralRules.Check(model))
        {
            if (!inherited.Any(other => other.Id == diagnostic.Id && other.Location == diagnostic.Location))
                context.ReportDiagnostic(diagnostic);
        }

        ModelDeclaration? Read(INamedTypeSymbol candidate) =>
            ModelDeclaration.Read(candidate, context.Compilation, context.CancellationToken);
    }
}
