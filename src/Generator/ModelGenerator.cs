using MConvex.Analyzers;
using MConvex.Analyzers.Declarations;
using MConvex.Analyzers.Rules;
using MConvex.Generator.Planning;
using MConvex.Generator.Specs;
using MConvex.Generator.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Generator;

/// <summary>Adds the solving members to each model. It skips a faulty one, which the analyzers report.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ModelGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (var attribute in new[] { TagReader.Laminar, TagReader.Separable })
        {
            var outcomes = context.SyntaxProvider.ForAttributeWithMetadataName(
                "MConvex." + attribute, (node, _) => node is TypeDeclarationSyntax, Plan);
            context.RegisterSourceOutput(outcomes, Emit);
        }
    }

    private static Outcome Plan(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        // A type that is marked more than once is seen more than once.
        if (context.TargetSymbol is not INamedTypeSymbol type
            || type.AndContainingTypes().Any(part => part.Name.Length is 0)
            || ModelDeclaration.Read(type, context.SemanticModel.Compilation, cancellationToken) is not { } model
            || !context.Attributes.Contains(model.Attributes[0]))
        {
            return default;
        }

        var errors = StructuralRules.Check(model).Where(StructuralRules.IsError).ToList();
        if (errors.Count is 0)
            return new Outcome(ModelPlanner.Plan(model, cancellationToken), Errors: default);

        return SignatureScan.NamesGeneratedType(model, cancellationToken)
            ? new Outcome(Model: null, new(errors.Select(DiagnosticSpec.From)))
            : default;
    }

    private static void Emit(SourceProductionContext context, Outcome outcome)
    {
        foreach (var error in outcome.Errors)
            context.ReportDiagnostic(error.ToDiagnostic());
        if (outcome.Model is { } model)
            context.AddSource(model.Type.FileName, ModelWriter.Write(model));
    }

    private readonly record struct Outcome(ModelSpec? Model, EquatableArray<DiagnosticSpec> Errors);
}
