using System.Runtime.CompilerServices;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Rules;

/// <summary>Every rule on the structure of a model.</summary>
internal static class StructuralRules
{
    // Where one of these is broken, nothing inside the type matters yet.
    private static readonly Rule[] Preconditions = [new LanguageTooOldRule(), new UnsupportedTypeRule()];

    private static readonly Rule[] Declarations =
    [
        new NotPartialRule(),
        new UnknownTargetRule(),
        new WrongSignatureRule(),
        new ConflictingAttributesRule(),
        new NoElementsRule(),
        new OutOfReachRule(),
        new NameClashRule(),
        new MixedCostTypesRule(),
        new NotSeparableRule(),
        new NotNetworkRule(),
        new GroupIsNoSumRule(),
        new GroupRepeatsElementRule(),
        new GroupContainsItselfRule(),
        new GroupsCrossRule(),
        new OddRingRule(),
        new TwoGroupingsRule(),
        new EmptyBoundsRule(),
    ];

    // These reason about the whole tree, and would only echo a fault in its parts.
    private static readonly Rule[] Consequences =
    [
        new ContradictoryBoundsRule(),
        new UnboundedRule(),
        new TooNarrowRule(),
        new PartialBaselineRule(),
        new NoCostRule(),
    ];

    private static readonly Rule[][] Stages = [Preconditions, Declarations, Consequences];

    private static readonly ConditionalWeakTable<ModelDeclaration, List<Diagnostic>> Found = new();

    public static IEnumerable<DiagnosticDescriptor> Descriptors =>
        Stages.SelectMany(stage => stage).Select(rule => rule.Descriptor);

    /// <summary>What the rules find, up to and including the first stage that finds an error.</summary>
    public static IReadOnlyList<Diagnostic> Check(ModelDeclaration model) => Found.GetValue(model, RunStages);

    public static bool IsError(Diagnostic diagnostic) => diagnostic.DefaultSeverity is DiagnosticSeverity.Error;

    private static List<Diagnostic> RunStages(ModelDeclaration model)
    {
        var diagnostics = new List<Diagnostic>();
        foreach (var stage in Stages)
        {
            diagnostics.AddRange(stage.SelectMany(rule => rule.Check(model)));
            if (diagnostics.Any(IsError))
                break;
        }

        return diagnostics;
    }
}
