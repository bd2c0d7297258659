using MConvex.Analysis.Convexity;
using MConvex.Analysis.Convexity.Guards;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;

namespace MConvex.Generator.Checks;

/// <summary>Writes, as C#, what the proof of a cost leaves to run time.</summary>
internal static class ObligationWriter
{
    public static ProofObligations Write(
        CostDeclaration cost, ModelDeclaration model, ConditionParameters names, CancellationToken cancellationToken)
    {
        var proof = CostProver.Prove(cost, model, cancellationToken);
        if (proof is null || proof.Cost.Find(part => IsHidden(part, names)) is not null)
            return ProofObligations.Unproved;

        var terms = new TermWriter();
        var guard = WriteGuard(proof, terms, cancellationToken);
        var conditions = proof.IsProved ? new FactWriter(terms).Conditions(proof.Fact) : [];
        return new(
            proof.IsProved,
            new(conditions.Select(condition => condition with { Code = Fill(condition.Code, names) })),
            guard is null ? null : Fill(guard, names));
    }

    private static string? WriteGuard(CostProof proof, TermWriter terms, CancellationToken cancellationToken)
    {
        if (proof.Guard is not { } guard)
            return null;

        var least = proof.LoopStart is { } start
            ? $"global::System.Math.Min({Placeholders.Min}, {terms.Write(Term.Of(NumberType.Long, start))})"
            : Placeholders.Min;

        // The prover has already limited the length of the guard.
        var bounds = proof.GuardedBounds();
        var rules = new RangeRules(bounds, new Budget(long.MaxValue, cancellationToken));
        return $"unchecked({new GuardWriter(bounds, terms, least, rules).Write(guard)})";
    }

    private static string Fill(string code, ConditionParameters names) => code
        .Replace(Placeholders.Item, names.Item)
        .Replace(Placeholders.Index, names.Index)
        .Replace(Placeholders.Column, names.Column)
        .Replace(Placeholders.Min, names.Min)
        .Replace(Placeholders.Max, names.Max);

    /// <summary>Whether a parameter of the condition hides a parameter of the model's primary constructor.</summary>
    private static bool IsHidden(Term term, ConditionParameters names) =>
        term is { Op: Op.Data, Operands: [] }
        && new[] { names.Item, names.Index, names.Column, names.Min, names.Max }.Contains(term.Text.TrimEnd('!'));
}
