using MConvex.Analyzers.Declarations;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analyzers.Convexity.Verdicts;

/// <summary>
/// The generator does not see what other generators add, and the analyzer does. A proof counts only if it reached the
/// generated code, together with its guards.
/// </summary>
internal static class EmittedProofs
{
    private const string NoProof = "CompilerServices.Proof.None";

    /// <summary>A warning if the generated code binds a proved cost as unknown.</summary>
    public static Verdict? Doubt(CostDeclaration cost, ModelDeclaration model, CostProof proof)
    {
        if (!proof.Obligations.IsProved || cost.AssumeConvex || cost.CheckByValue)
            return null;

        // Several costs can share a name, and those that are truly unknown have their own warnings.
        var proofs = Emitted(cost.Method.Name, model).ToList();
        return proofs.Count > 0 && proofs.All(emitted => emitted.EndsWith(NoProof, StringComparison.Ordinal))
            ? new(Diagnostics.ConvexityUnknown, [], Wording.Unseen)
            : null;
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
