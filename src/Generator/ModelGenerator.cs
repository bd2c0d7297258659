using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.Analysis.Rules;
using MConvex.Generator.Core;
using MConvex.Generator.Planning;
using MConvex.Generator.Reuse;
using MConvex.Generator.Specs;
using MConvex.Generator.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Generator;

/// <summary>
/// Adds the solving members to each model. It skips a faulty one, and reports the faults itself only where the
/// analyzers may not: an error from a generator ends the build before any analyzer has run.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class ModelGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var mode = context.AnalyzerConfigOptionsProvider.Select((options, _) => options.ReadAnalyzerMode());
        foreach (var attribute in TagReader.ModelKinds)
        {
            var cache = new PlanCache<Outcome>();
            var outcomes = context.SyntaxProvider.ForAttributeWithMetadataName(
                "MConvex." + attribute,
                (node, _) => node is TypeDeclarationSyntax,
                (found, cancellationToken) => PlanOrReuse(found, cache, cancellationToken));
            context.RegisterSourceOutput(outcomes.Combine(mode), (output, pair) => Emit(output, pair.Left, pair.Right));
        }

        HiddenTagListing.Register(context);
    }

    private static Outcome PlanOrReuse(
        GeneratorAttributeSyntaxContext context, PlanCache<Outcome> cache, CancellationToken cancellationToken)
    {
        var compilation = context.SemanticModel.Compilation;
        var outcome = cache.Get(context.TargetNode, compilation, () => Plan(context, cancellationToken));

        // These two depend on files that the model does not lead to: its namesakes, and its users.
        return outcome switch
        {
            { Model: { } model } =>
                outcome with { Model = model with { Type = TypePlanner.Plan((INamedTypeSymbol)context.TargetSymbol) } },
            { Diagnostics.Count: > 0 } => outcome with
            {
                IsHiddenFromAnalyzers =
                    SignatureScan.NamesGeneratedType(context.TargetSymbol, compilation, cancellationToken),
            },
            _ => outcome,
        };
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

        var faults = StructuralRules.Check(model).Where(StructuralRules.IsError).ToList();
        var unreadable = UnreadableArguments(model).ToList();
        if (faults.Count is 0 && unreadable.Count is 0)
        {
            return new Outcome
            {
                Model = ModelPlanner.Plan(model, cancellationToken),
                Diagnostics = new(UnseenReadScan.Warnings(model).Select(DiagnosticSpec.From)),
            };
        }

        return new Outcome
        {
            Diagnostics = new((unreadable.Count > 0 ? unreadable : faults).Select(DiagnosticSpec.From)),
            InheritsSolvingMembers = type.AndBaseTypes().Skip(1).Any(TagReader.IsModel),
        };
    }

    // Such as a constant that another generator writes.
    private static IEnumerable<Diagnostic> UnreadableArguments(ModelDeclaration model) =>
        from tag in model.Tags
        where tag.HasUnreadableArgument
        let part = $"the value of an argument of [{tag.Role}] on '{tag.Member.Name}'"
        select Diagnostic.Create(Diagnostics.UnseenTag, tag.Location(), model.Type.Name, part);

    private static void Emit(SourceProductionContext context, Outcome outcome, AnalyzerMode mode)
    {
        if (outcome.Model is { } model)
        {
            var audited = model with { Audit = model.Audit with { Analyzers = mode } };
            context.AddSource(model.Type.FileName, ModelWriter.Write(audited));
        }

        // A skipped model that inherits solving members would build, and answer for its base.
        var mustReport = outcome.IsHiddenFromAnalyzers
            || mode is AnalyzerMode.Off
            || (mode is AnalyzerMode.Unknown && outcome.InheritsSolvingMembers);
        foreach (var found in outcome.Diagnostics)
        {
            if (mustReport || found.Rule.Equals(Diagnostics.UnseenTag))
                context.ReportDiagnostic(found.ToDiagnostic());
        }
    }

    private readonly record struct Outcome(
        ModelSpec? Model,
        EquatableArray<DiagnosticSpec> Diagnostics,
        bool IsHiddenFromAnalyzers,
        bool InheritsSolvingMembers);
}
