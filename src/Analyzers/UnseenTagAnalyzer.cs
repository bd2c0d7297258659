using System.Collections.Immutable;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.Analysis.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MConvex.Analyzers;

/// <summary>
/// Compares each finished model with what the generator saw of it. It runs at the end of a build and not as the user
/// types, since an editor may keep the generator's output until the next save.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnseenTagAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.UnseenTag);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationAction(Analyze);
    }

    private static void Analyze(CompilationAnalysisContext context)
    {
        var models = Types(context.Compilation.Assembly.GlobalNamespace)
            .Select(type => ModelDeclaration.Read(type, context.Compilation, context.CancellationToken))
            .OfType<ModelDeclaration>()
            .ToList();

        // Some hosts run analyzers alone, and then no model has generated members.
        var generatorRan = context.Options.AnalyzerConfigOptionsProvider.ReadAnalyzerMode() is not AnalyzerMode.Unknown
            || models.Any(model => BoundTags.Recorded(model.Type) is not null);
        if (!generatorRan)
            return;

        foreach (var model in models.Where(model => !StructuralRules.Check(model).Any(StructuralRules.IsError)))
        {
            var location = model.Location();
            foreach (var part in UnseenParts(model).Distinct())
                context.ReportDiagnostic(Diagnostic.Create(Diagnostics.UnseenTag, location, model.Type.Name, part));
        }
    }

    private static IEnumerable<string> UnseenParts(ModelDeclaration model)
    {
        // The model is sound, so the generator skipped it only if it saw something else.
        if (BoundTags.Recorded(model.Type) is not { } unmatched)
        {
            if (!model.Tags.Any(tag => tag.HasUnreadableArgument))
                yield return "part of the declaration";
            yield break;
        }

        foreach (var member in BoundTags.Visible(model.Type))
        {
            if (!unmatched.Remove(member))
                yield return $"an attribute on '{member}'";
        }
    }

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol scope) => scope.GetTypeMembers()
        .SelectMany(type => Types(type).Prepend(type))
        .Concat((scope as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(Types) ?? []);
}
