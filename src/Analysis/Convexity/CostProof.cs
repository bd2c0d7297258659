using MConvex.Analysis.Convexity.Guards;
using MConvex.Analysis.Convexity.Proof;
using MConvex.Analysis.Convexity.Search;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity;

/// <summary>How far a cost could be proved convex on the amounts from <c>Min</c> to <c>Max</c>.</summary>
internal sealed record CostProof(Term Cost, long Min, long Max)
{
    // Running this many amounts is quicker than algebra.
    private const int ShortRange = 256;
    private const int MaxScanned = 1_000_000;

    /// <summary>What the proof rests on; false where there is none.</summary>
    public Fact Fact { get; private init; } = Fact.False;

    public bool IsProved => Fact != Fact.False;

    /// <summary>What must be tested at run time to rule out overflow; null where nothing is.</summary>
    public Guard? Guard { get; private init; }

    /// <summary>The least amount that a loop passes through, if the cost has one. The guard must start there.</summary>
    public long? LoopStart { get; private init; }

    /// <summary>What each part of the cost can come to on the amounts that the guard covers.</summary>
    public TermBounds GuardedBounds() => new(Math.Min(Min, LoopStart ?? Min), Max);

    /// <summary>The part at which algebra failed.</summary>
    public Term? Obstacle { get; private init; }

    /// <summary>An operation that may wrap, and that no check at run time covers.</summary>
    public Term? Unguarded { get; private init; }

    /// <summary>Whether the budget ran out.</summary>
    public bool WasCutShort { get; private init; }

    /// <summary>Whether running the cost proved nothing only because it rounds too coarsely.</summary>
    public bool RoundsTooCoarsely { get; private init; }

    /// <summary>The counterexample at the least amount, if the range was short enough to run.</summary>
    public Finding? Counterexample { get; private init; }

    public static CostProof Find(Term cost, long min, long max, CancellationToken cancellationToken)
    {
        var proof = new CostProof(cost, min, max);
        if (max - min < ShortRange && (proof = proof.ByRunning(cancellationToken)).Fact == Fact.True)
            return proof;

        proof = proof.ByAlgebra(cancellationToken);

        // Running every amount can still prove what algebra did not, or make its conditions and guard needless.
        var isSettled = proof.Fact == Fact.True && proof.Guard is null;
        return isSettled || max - min is < ShortRange or > MaxScanned ? proof : proof.ByRunning(cancellationToken);
    }

    private CostProof ByRunning(CancellationToken cancellationToken)
    {
        if (!Cost.IsRunnable)
            return this;

        try
        {
            var scan = Scan.Every(Cost, Min, Max, new Budget(Budget.Evaluating, cancellationToken));
            return scan.IsConvex
                ? this with { Fact = Fact.True, Guard = null }
                : this with { Counterexample = scan.Counterexample, RoundsTooCoarsely = scan.RoundsTooCoarsely };
        }
        catch (BudgetExceededException)
        {
            return this with { WasCutShort = true };
        }
    }

    private CostProof ByAlgebra(CancellationToken cancellationToken)
    {
        var prover = new SymbolicProver(Min, Max, cancellationToken);

        // Any function of two amounts is convex. One that can be run has been, which also finds where it throws.
        var fact = Cost.Uses.HasFlag(Uses.Opaque) ? Fact.False
            : Max - Min < 2 && !Cost.IsRunnable ? Fact.True
            : prover.Convex(Cost);
        try
        {
            var guarded = WithGuard(cancellationToken);
            return guarded with
            {
                // Algebra assumes that no integer wraps, so it proves nothing where one may do so unseen.
                Fact = guarded.Unguarded is null ? fact : Fact.False,
                Obstacle = prover.Obstacle,
                Unguarded = fact == Fact.False ? null : guarded.Unguarded,
                WasCutShort = WasCutShort || prover.WasCutShort,
            };
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            return this with { WasCutShort = true };
        }
    }

    private CostProof WithGuard(CancellationToken cancellationToken)
    {
        // No guard can repeat a loop, so a sum is replaced by a term that encloses all its partial sums.
        long? loopStart = null;
        var withoutSums = !Cost.Uses.HasFlag(Uses.Statements) ? Cost : Cost.Rewrite(part =>
        {
            if (SummingLoop.Match(part) is not { } loop)
                return part.Op == Op.Loop ? part : null;

            loopStart = Math.Min(loopStart ?? long.MaxValue, loop.First - 1);
            return loop.Envelope;
        });

        var proof = this with { LoopStart = loopStart };
        var planner = new GuardPlanner(proof.GuardedBounds(), new Budget(Budget.Proving, cancellationToken));
        var guard = planner.Plan(withoutSums);
        if (guard is not null)
            GuardLength.Require(guard, Cost, cancellationToken);
        return proof with { Guard = guard, Unguarded = planner.Unguarded };
    }
}
