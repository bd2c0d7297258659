using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using MConvex.Analyzers.Convexity.Emit;
using MConvex.Analyzers.Convexity.Reading;
using MConvex.Analyzers.Convexity.Terms;
using MConvex.Analyzers.Declarations;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Convexity;

/// <summary>Decides whether a cost method is convex in its amount.</summary>
internal static class CostProver
{
    // The runtime allows no amount this far from 0, so the width of a range fits a long.
    private const long Reach = (1L << 62) - 1;

    // The generator and the analyzer see different compilations of the same trees, and an edit changes one tree.
    private static readonly ConditionalWeakTable<SyntaxTree, ProofsByPlace> Proofs = new();

    /// <summary>What generated code must check at run time for a cost method of <paramref name="model"/>.</summary>
    public static ProofObligations Obligations(
        IMethodSymbol method,
        INamedTypeSymbol model,
        AmountRange range,
        ConditionParameters parameters,
        Compilation compilation,
        CancellationToken cancellationToken)
    {
        var proof = Prove(method, model, range, SourceBodies.For(compilation), cancellationToken);
        if (proof is null || proof.Cost.Find(part => IsHidden(part, parameters)) is not null)
            return ProofObligations.Unproved;

        var (isProved, conditions, fits) = proof.Obligations;
        return new(
            isProved,
            new([.. conditions.Select(check => check with { Code = Placeholders.Fill(check.Code, parameters) })]),
            fits is null ? null : Placeholders.Fill(fits, parameters));
    }

    /// <summary>The proof, or null if the range holds no amount that the method could take.</summary>
    public static CostProof? Prove(
        IMethodSymbol method,
        INamedTypeSymbol model,
        AmountRange range,
        SourceBodies bodies,
        CancellationToken cancellationToken)
    {
        var (least, most) = method.Parameters.Last().Type.IsInt() ? NumberType.Int.Limits() : (-Reach, Reach);
        var (min, max) = (Math.Max(range.Min ?? least, least), Math.Min(range.Max ?? most, most));
        if (min > max)
            return null;

        var cost = BodyReader.Read(method, model, (min, max), bodies, cancellationToken);
        if (method.DeclaringSyntaxReferences is not [var source, ..])
            return CostProof.Find(cost, min, max, cancellationToken);

        var (known, key) = (Proofs.GetOrCreateValue(source.SyntaxTree), (source.Span.Start, min, max));
        return known.TryGetValue(key, out var proof) && proof.Cost.IsSameAs(cost)
            ? proof
            : known[key] = CostProof.Find(cost, min, max, cancellationToken);
    }

    /// <summary>Whether a parameter of the condition hides a parameter of the model's primary constructor.</summary>
    private static bool IsHidden(Term term, ConditionParameters names) =>
        term is { Op: Op.Data, Operands: [] } && term.Text.TrimEnd('!') is var name
        && (name == names.Item || name == names.Min || name == names.Max);

    private sealed class ProofsByPlace : ConcurrentDictionary<(int Position, long Min, long Max), CostProof>;
}
