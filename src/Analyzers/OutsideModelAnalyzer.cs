using System.Collections.Immutable;
using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analyzers;

/// <summary>
/// Warns of attributes that no model reads. It is an analyzer of its own, as it has no model to check.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class OutsideModelAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.OutsideModel);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
        context.RegisterOperationAction(AnalyzeLocalFunction, OperationKind.LocalFunction);
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (TagReader.IsModel(type) || type is { IsAbstract: true, TypeKind: TypeKind.Class })
            return;

        // A class that inherits solving members also answers for the abstract classes between it and that model.
        var inheritsModel = type.AndBaseTypes().Any(TagReader.IsModel);
        var between = type.AndBaseTypes().Skip(1).TakeWhile(other => inheritsModel && !TagReader.IsModel(other));
        var members = between.Where(other => other.IsAbstract).Prepend(type).SelectMany(other => other.GetMembers());
        if (members.SelectMany(TagReader.On).FirstOrDefault() is not { } tag
            || HasDerivedModel(context.Compilation.Assembly.GlobalNamespace, type))
        {
            return;
        }

        var location = tag.Member.ContainingType.Is(type) ? tag.Location() : type.NameLocation();
        context.ReportDiagnostic(Create(tag, location, type.TypeKind is TypeKind.Interface
            ? "move it to the member of the model that implements this one"
            : $"mark '{type.Name}' [LaminarConvex], or make it abstract if it is a base for models elsewhere"));
    }

    private static void AnalyzeLocalFunction(OperationAnalysisContext context)
    {
        foreach (var tag in TagReader.On(((ILocalFunctionOperation)context.Operation).Symbol))
            context.ReportDiagnostic(Create(tag, tag.Location(), "make this local function a method of the model"));
    }

    private static bool HasDerivedModel(INamespaceOrTypeSymbol scope, INamedTypeSymbol baseType) =>
        (scope is INamedTypeSymbol type
            && TagReader.IsModel(type)
            && type.AndBaseTypes().Any(other => other.OriginalDefinition.Is(baseType)))
        || scope.GetMembers().OfType<INamespaceOrTypeSymbol>().Any(inner => HasDerivedModel(inner, baseType));

    private static Diagnostic Create(Tag tag, Location? location, string cure) =>
        Diagnostic.Create(Diagnostics.OutsideModel, location, tag.Role, tag.Member.Name, cure);
}
