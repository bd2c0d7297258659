using MConvex.Analysis;
using MConvex.Analysis.Convexity;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analyzers.Verdicts;

/// <summary>
/// The generator does not see what other generators add, and the analyzer does. A proof counts only if it reached the
/// generated code, together with its guards.
/// </summary>
internal static class EmittedProofs
{
    private const string NoProof = "CompilerServices.Proof.None";

    /// <summary>A warning if the generated code lacks the proof of a cost, or its guard against overflow.</summary>
    public static Verdict? Doubt(CostDeclaration cost, ModelDeclaration model, CostProof proof)
    {
        // Costs that share a name are bound in the order of their declarations. An invalid model binds none.
        var name = cost.Method.Name;
        var namesakes = model.Costs.Where(other => other.Method.Name == name).ToList();
        var emitted = Emitted(name, model).ToList();
        if (emitted.Count != namesakes.Count)
            return null;

        var lacksProof = proof.IsProved
            && emitted[namesakes.IndexOf(cost)].EndsWith(NoProof, StringComparison.Ordinal);
        var lacksGuard = proof.Guard is not null
            && !model.Type.MemberNames.Any(member => member.Contains(GeneratedNames.GuardPrefix + name));
        return lacksProof || lacksGuard ? new(Diagnostics.ConvexityUnknown, [], Diagnostics.ReadsUnseenMember) : null;
    }

    private static IEnumerable<string> Emitted(string method, ModelDeclaration model) =>
        from part in model.Type.DeclaringSyntaxReferences
        from list in part.GetSyntax().DescendantNodes().OfType<ArgumentListSyntax>()
        where list.Arguments is [_, { Expression: LiteralExpressionSyntax name }, _, ..]
            && name.Token.ValueText == method
        let proof = list.Arguments[2].ToString()
        where proof.Contains("CompilerServices.Proof.")
        select proof;
}
