using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Search;

/// <summary>One run of a cost.</summary>
internal readonly record struct Sample(long Amount, Value Cost, int BranchHash, int DivisorHash, Term? Fault)
{
    public static Sample Take(Interpreter interpreter, Term cost, long amount) =>
        new(amount, interpreter.Run(cost, amount), interpreter.BranchHash, interpreter.DivisorHash, interpreter.Fault);

    public bool IsSameBranch(Sample other) =>
        (BranchHash, DivisorHash, Fault) == (other.BranchHash, other.DivisorHash, other.Fault)
        && (Cost.IsFinite, Cost.IsForbidden) == (other.Cost.IsFinite, other.Cost.IsForbidden);
}

/// <summary>Reads samples in rising order of amount and keeps the first counterexample.</summary>
/// <param name="isDeclared">
/// Whether every amount can be reached. Otherwise the scan ends at a pole, an overflow or an amount with no finite
/// cost, since the data would keep the range short of those.
/// </param>
internal sealed class Scan(bool isDeclared)
{
    private Sample before;
    private Sample last;
    private long? allowed;
    private long? forbidden;
    private bool hasEnded;
    private bool hasMissed;

    public Finding? Counterexample { get; private set; }

    /// <summary>The first amount at which the cost has no value.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>Whether the samples show a convex cost, which is a proof if they were all the amounts.</summary>
    public bool IsConvex => Counterexample is null && !hasMissed && !RoundsTooCoarsely;

    /// <summary>Whether the allowance for rounding was somewhere large enough to hide a real fall.</summary>
    public bool RoundsTooCoarsely { get; private set; }

    /// <summary>Runs every amount of a range, up to the first that rules out a proof.</summary>
    public static Scan Every(Term cost, long min, long max, Budget budget)
    {
        var scan = new Scan(isDeclared: true);
        var interpreter = new Interpreter(budget);
        var chords = new WideChords();
        for (var amount = min; amount <= max && scan.Counterexample is null && !scan.hasMissed; amount++)
        {
            var sample = Sample.Take(interpreter, cost, amount);
            if (amount >= min + 2 && scan.before.Cost.IsFinite && scan.last.Cost.IsFinite && sample.Cost.IsFinite)
                scan.RoundsTooCoarsely |=
                    !Value.ArePrecise(scan.before.Cost, scan.last.Cost, sample.Cost, cost.UsesFloat);

            scan.Add(sample);
            if (sample.Cost.IsFinite)
                scan.Counterexample ??= chords.Add(amount, sample.Cost);
        }

        return scan;
    }

    public void Add(in Sample sample)
    {
        var amount = sample.Amount;
        var cost = sample.Cost;
        if (hasEnded |= !isDeclared && last.Cost.IsFinite && (!cost.IsFinite || sample.DivisorHash != last.DivisorHash))
            return;

        if (cost.IsFinite)
        {
            if (forbidden is { } gap)
                Counterexample ??= new Gap(gap, allowed!.Value, amount);
            else if (before.Amount + 2 == amount)
                Counterexample ??= Fall.Across(before, last, sample);
            allowed = amount;
        }
        else if (cost.IsForbidden)
        {
            forbidden ??= allowed is null ? null : amount;
        }
        else
        {
            hasMissed = true;
            if (cost.Kind == ValueKind.Overflowed && isDeclared)
                Counterexample ??= new Wrap(amount, sample.Fault!, cost.Real);
            else if (cost.Kind is ValueKind.Thrown or ValueKind.Real)
                Failure ??= new Failure(amount, sample.Fault, cost);
        }

        before = last;
        last = sample;
    }
}
