using System.Collections.Immutable;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.Analysis.Rules;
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

        // An editor offers a fix only where a diagnostic lies in the symbol that reported it, so each type around a
        // model reports its own missing modifier.
        var notPartial = AndNestedTypes(type).SelectMany(Check)
            .FirstOrDefault(found => IsNotPartial(found) && IsOwn(found));
        if (notPartial is not null)
            context.ReportDiagnostic(notPartial);

        // A base model reports the faults of its own members.
        var inherited = type.AndBaseTypes().Skip(1)
            .Where(baseType => baseType.ContainingAssembly.Is(type.ContainingAssembly))
            .SelectMany(baseType => Check(baseType.OriginalDefinition));
        foreach (var diagnostic in Check(type).Where(found => !IsNotPartial(found)))
        {
            if (!inherited.Any(other => other.Id == diagnostic.Id && other.Location == diagnostic.Location))
                context.ReportDiagnostic(diagnostic);
        }

        bool IsOwn(Diagnostic diagnostic) => type.Locations.Contains(diagnostic.Location);

        IEnumerable<Diagnostic> Check(INamedTypeSymbol candidate) =>
            ModelDeclaration.Read(candidate, context.Compilation, context.CancellationToken) is { } model
                ? StructuralRules.Check(model)
                : [];
    }

    private static bool IsNotPartial(Diagnostic diagnostic) => diagnostic.Id == Diagnostics.NotPartial.Id;

    private static IEnumerable<INamedTypeSymbol> AndNestedTypes(INamedTypeSymbol type) =>
        type.GetTypeMembers().SelectMany(AndNestedTypes).Prepend(type);
}
