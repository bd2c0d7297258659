using MConvex.Analyzers.Convexity.Emit;
using MConvex.Analyzers.Convexity.Proof;
using MConvex.Analyzers.Convexity.Search;
using MConvex.Analyzers.Convexity.Terms;

namespace MConvex.Analyzers.Convexity;

/// <summary>How far a cost could be proved convex on the amounts from <c>Min</c> to <c>Max</c>.</summary>
internal sealed record CostProof(Term Cost, long Min, long Max)
{
    // Running this many amounts is quicker than algebra.
    private const int Few = 256;
    private const int MaxScanned = 1_000_000;

    // The checks for run time may take this many characters, and so many more for each operation of the cost.
    private const int CodeAllowance = 40_000;
    private const int CodePerOperation = 200;

    /// <summary>What the proof rests on; false where there is none.</summary>
    public Fact Fact { get; private init; } = Fact.False;

    /// <summary>The checks for run time, with <see cref="Placeholders"/> for names.</summary>
    public ProofObligations Obligations { get; private init; } = ProofObligations.Unproved;

    /// <summary>The part at which algebra failed.</summary>
    public Term? Obstacle { get; private init; }

    /// <summary>An operation that may wrap, and that no check at run time covers.</summary>
    public Term? Unguarded { get; private init; }

    /// <summary>Whether the budget ran out.</summary>
    public bool WasCutShort { get; private init; }

    /// <summary>Whether running the cost proved nothing only because it rounds too coarsely.</summary>
    public bool IsBlurred { get; private init; }

    /// <summary>The counterexample at the least amount, if the range was short enough to run.</summary>
    public Finding? Counterexample { get; private init; }

    public static CostProof Find(Term cost, long min, long max, CancellationToken cancellationToken)
    {
        var proof = new CostProof(cost, min, max);
        if (max - min < Few && (proof = proof.ByRunning(cancellationToken)).Fact == Fact.True)
            return proof;

        proof = proof.ByAlgebra(cancellationToken);
        var isSettled = proof.Fact == Fact.True && proof.Obligations.FitsCode is null;
        return isSettled || max - min is < Few or > MaxScanned ? proof : proof.ByRunning(cancellationToken);
    }

    private CostProof ByRunning(CancellationToken cancellationToken)
    {
        if (!Cost.IsClosed)
            return this;

        try
        {
            var scan = Scan.Every(Cost, Min, Max, new Budget(Budget.Evaluating, cancellationToken));
            return scan.IsConvex
                ? this with { Fact = Fact.True, Obligations = new(IsProved: true, Conditions: default, FitsCode: null) }
                : this with { Counterexample = scan.Counterexample, IsBlurred = scan.IsBlurred };
        }
        catch (BudgetExceededException)
        {
            return this with { WasCutShort = true };
        }
    }

    private CostProof ByAlgebra(CancellationToken cancellationToken)
    {
        var prover = new SymbolicProver(Min, Max, cancellationToken);
        var fact = Cost.Uses.HasFlag(Uses.Opaque) ? Fact.False : prover.Convex(Cost);
        var terms = new TermWriter("__found");
        try
        {
            var (fits, unguarded) = Guard(terms, new Budget(Budget.Proving, cancellationToken));
            var isProved = fact != Fact.False && unguarded is null;
            var conditions = isProved ? new FactWriter(terms).Conditions(fact).ToList() : [];
            var length = conditions.Sum(condition => condition.Code.Length) + (fits?.Length ?? 0);
            if (length > CodeAllowance + (CodePerOperation * Cost.Parts().Count))
                throw new BudgetExceededException();

            return this with
            {
                Fact = isProved ? fact : Fact.False,
                Obligations = new(isProved, new([.. conditions]), fits),
                Obstacle = prover.Obstacle,
                Unguarded = fact == Fact.False ? null : unguarded,
                WasCutShort = WasCutShort || prover.WasCutShort,
            };
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            return this with { WasCutShort = true };
        }
    }

    private (string? Code, Term? Unguarded) Guard(TermWriter terms, Budget budget)
    {
        // A loop passes through the amounts below the range too.
        var (guarded, start) = (Cost, (long?)null);
        if (Cost.Uses.HasFlag(Uses.Statements))
        {
            guarded = Cost.Rewrite(part =>
            {
                if (SummingLoop.Match(part) is not { } loop)
                    return part.Op == Op.Loop ? part : null;

                start = Math.Min(start ?? long.MaxValue, loop.First - 1);
                return loop.Envelope;
            });
        }

        var least = start is { } from
            ? $"global::System.Math.Min({Placeholders.Min}, {terms.Write(Term.Of(NumberType.Long, from))})"
            : Placeholders.Min;
        var writer = new FitsWriter(new TermBounds(Math.Min(Min, start ?? Min), Max), terms, least, budget);
        return (writer.Write(guarded), writer.Untested);
    }
}
