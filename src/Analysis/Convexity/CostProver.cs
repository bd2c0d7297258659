using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using MConvex.Analysis.Convexity.Reading;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity;

/// <summary>Decides whether a cost method is convex in its amount.</summary>
internal static class CostProver
{
    // The runtime allows no amount this far from 0, so the width of a range fits a long.
    private const long MaxAmount = (1L << 62) - 1;

    // The generator and the analyzer see different compilations of the same trees, and an edit changes one tree.
    private static readonly ConditionalWeakTable<SyntaxTree, ProofsByPlace> Proofs = new();

    /// <summary>The proof, or null if the range holds no amount that the method could take.</summary>
    public static CostProof? Prove(
        CostDeclaration declaration, ModelDeclaration model, CancellationToken cancellationToken)
    {
        var method = declaration.Method;
        var range = declaration.Range;
        var (least, most) = declaration.Amount.Type.IsInt() ? NumberType.Int.Limits() : (-MaxAmount, MaxAmount);
        var min = Math.Max(range.Min ?? least, least);
        var max = Math.Min(range.Max ?? most, most);
        if (min > max)
            return null;

        var cost = BodyReader.Read(
            method, model.Type, (min, max), SourceBodies.For(model.Compilation), cancellationToken);
        if (method.DeclaringSyntaxReferences is not [var source, ..])
            return CostProof.Find(cost, min, max, cancellationToken);

        // An edit to a helper in another file leaves this tree as it was, so the terms are compared too.
        var known = Proofs.GetOrCreateValue(source.SyntaxTree);
        var key = (source.Span.Start, min, max);
        return known.TryGetValue(key, out var proof) && proof.Cost.IsSameAs(cost)
            ? proof
            : known[key] = CostProof.Find(cost, min, max, cancellationToken);
    }

    private sealed class ProofsByPlace : ConcurrentDictionary<(int Position, long Min, long Max), CostProof>;
}
