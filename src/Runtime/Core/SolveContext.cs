using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Core;

/// <summary>What one solve shares: its options, its tolerance, its counters, cancellation and progress.</summary>
internal sealed class SolveContext(SolveOptions? options, CancellationToken cancellationToken)
{
    /// <summary>Calling a model broken takes this many times more evidence than calling a change real.</summary>
    public const double RefutationMargin = 1024;

    public const long LeastHeadroom = 1024;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    private SolveStage stage;
    private long? totalPoints;
    private long lastReport;

    public SolveOptions Options { get; } = options ?? SolveOptions.Default;

    public CancellationToken CancellationToken => cancellationToken;

    public Algorithm Algorithm { get; private set; }

    public Convexity Convexity { get; set; } = Convexity.Vouched;

    /// <summary>Where the terms are known: the most by which rounding can shift their sum.</summary>
    public Lazy<double>? RoundingOfTerms { get; set; }

    /// <summary>How far beyond all its bounds a model is searched, where an element has none of its own.</summary>
    public long Headroom { get; set; } = LeastHeadroom;

    public long Steps { get; private set; }

    public long Evaluations { get; private set; }

    public long Points { get; set; }

    public SolveInfo Info => new(Algorithm, Steps, Evaluations, Convexity);

    /// <summary>For a cost that is wanted as a function, and so at any amount.</summary>
    public static SolveContext ForAllAmounts() => new(null, default) { Headroom = Amounts.Limit };

    /// <summary>Settles on the algorithm that the options ask for, or on the first of those that apply.</summary>
    public Algorithm Choose(string question, params ReadOnlySpan<Algorithm> applicable)
    {
        foreach (var algorithm in applicable)
        {
            if (Options.Algorithm == Algorithm.Automatic || Options.Algorithm == algorithm)
            {
                Algorithm = algorithm;
                return algorithm;
            }
        }

        var names = applicable.ToArray().Distinct().Select(algorithm => algorithm.ToString());
        throw new ArgumentException(
            $"Algorithm.{Options.Algorithm} cannot find {question} of this problem. "
            + $"Leave the algorithm unset, or use one of: {string.Join(", ", names)}.");
    }

    public void Enter(SolveStage next, long? knownPoints = null)
    {
        cancellationToken.ThrowIfCancellationRequested();
        stage = next;
        totalPoints = knownPoints;
        Report();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountStep()
    {
        Steps++;
        if ((Steps & 255) == 0)
            Checkpoint();
    }

    /// <summary>Evaluations run the user's code, which may be slow, so each one looks for cancellation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountEvaluations(int count)
    {
        Evaluations += count;

        // The first test holds whenever the count has passed a multiple of 256.
        if ((Evaluations & 255) < count || cancellationToken.IsCancellationRequested)
            Checkpoint();
    }

    /// <summary>Honours cancellation, and reports progress if that is due.</summary>
    public void Checkpoint()
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Options.Progress is not null && Stopwatch.GetElapsedTime(lastReport) >= ReportInterval)
            Report();
    }

    /// <summary>How much of a change between terms of this size may be rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Noise<T>(double scale)
        where T : struct, INumber<T> => Costs<T>.Noise(scale, Options.Tolerance);

    /// <summary>The most that a change may really be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AtMost<T>(CostChange<T> change)
        where T : struct, INumber<T> =>
            Costs<T>.IsExact ? change.Amount : Costs<T>.Add(change.Amount, Noise<T>(change.Scale));

    /// <summary>The sign of a change, with 0 for one that may be rounding.</summary>
    public int Sign<T>(CostChange<T> change)
        where T : struct, INumber<T> => T.Abs(change.Amount) <= Noise<T>(change.Scale) ? 0 : T.Sign(change.Amount);

    /// <summary>Whether a change is negative by far more than the rounding of the terms that it changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsClearlyNegative<T>(CostChange<T> change)
        where T : struct, INumber<T> =>
        change.Amount < T.Zero && (Costs<T>.IsExact || change.Amount < -Noise<T>(change.Scale * RefutationMargin));

    /// <summary>Whether a change that convexity keeps from being negative is negative enough to disprove it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refutes<T>(CostChange<T> change)
        where T : struct, INumber<T> =>
        IsClearlyNegative(change) && (Costs<T>.IsExact || IsBeyondRounding(Costs<T>.Magnitude(change.Amount)));

    // Comparing two moves reads a term at up to four amounts.
    private bool IsBeyondRounding(double fall) =>
        RoundingOfTerms is { } rounding ? fall > 4 * rounding.Value : Convexity > Convexity.Checked;

    private void Report()
    {
        Options.Progress?.Report(new SolveProgress(stage, Points, totalPoints, Evaluations));
        lastReport = Stopwatch.GetTimestamp();
    }
}
