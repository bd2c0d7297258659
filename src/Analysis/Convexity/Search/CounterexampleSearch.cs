using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Search;

/// <summary>
/// Looks for a counterexample in a range too large to run in full. It samples near zero, the ends and the constants
/// of the code, and on a grid; then it bisects wherever two samples took different branches or three bend downward.
/// </summary>
internal sealed class CounterexampleSearch(Term cost, Interpreter interpreter, long min, long max)
{
    private const int DenseWidth = 128;
    private const int GridSteps = 32;
    private const int MaxSamples = 6_000;

    private readonly SortedDictionary<long, Sample> samples = [];

    public Scan Run(bool isDeclared)
    {
        try
        {
            // Most mistakes show at once, and the amounts near zero are the ones that users recognise.
            TakeAround(
                min >= -DenseWidth || max - min <= DenseWidth ? min : Math.Min(0, max - DenseWidth), 0, DenseWidth);
            if (Read(isDeclared) is var early && (early.Counterexample is not null || max - min <= DenseWidth))
                return early;

            Explore();
            var finite = samples.Values.Where(sample => sample.Cost.IsFinite).ToList();
            for (var i = 2; i < finite.Count && samples.Count < MaxSamples; i++)
            {
                if (FindBend(finite[i - 2], finite[i - 1], finite[i]))
                    break;
            }
        }
        catch (BudgetExceededException)
        {
            // The samples taken so far still count.
        }

        return Read(isDeclared);
    }

    /// <summary>The first overflow that the samples show, whatever the shape of the term.</summary>
    public Wrap? FirstWrap()
    {
        Explore();
        return samples.Values.Where(sample => sample.Cost.Kind == ValueKind.Overflowed)
            .Select(sample => new Wrap(sample.Amount, sample.Fault!, sample.Cost.Real))
            .FirstOrDefault();
    }

    /// <summary>The range without ends that an infinite cost forbids, if the allowed amounts lie together.</summary>
    public (long Min, long Max) Allowed()
    {
        if (!Take(min).Cost.IsForbidden && !Take(max).Cost.IsForbidden)
            return (min, max);

        foreach (var amount in Landmarks())
        {
            if (Take(amount).Cost.IsFinite)
                return (LastAllowed(amount, min), LastAllowed(amount, max));
        }

        return (min, max);
    }

    private static long Middle(long a, long b) => (a >> 1) + (b >> 1) + (a & b & 1);

    private void Explore()
    {
        foreach (var amount in Landmarks().OrderBy(Math.Abs))
            TakeAround(amount, -2, 2);

        var taken = samples.Values.ToList();
        for (var i = 1; i < taken.Count; i++)
            FindBranches(taken[i - 1], taken[i]);
    }

    private long LastAllowed(long inside, long outside)
    {
        if (!Take(outside).Cost.IsForbidden)
            return outside;

        while (Middle(inside, outside) is var middle && middle != inside && middle != outside)
            (inside, outside) = Take(middle).Cost.IsForbidden ? (inside, middle) : (middle, outside);
        return inside;
    }

    private Scan Read(bool isDeclared)
    {
        var scan = new Scan(isDeclared);
        foreach (var sample in samples.Values)
            scan.Add(sample);
        return scan;
    }

    private IEnumerable<long> Landmarks()
    {
        var marks = new List<double> { 0 };
        for (var step = 1.0; step < 1e19; step *= 2)
            marks.AddRange([step, -step, min + step, max - step]);
        for (var i = 1; i < GridSteps; i++)
            marks.Add(min + ((max - (double)min) * i / GridSteps));

        var seen = new HashSet<Term>();
        var pending = new Stack<Term>([cost]);
        while (pending.Count > 0 && marks.Count < MaxSamples / 8)
        {
            var term = pending.Pop();
            if (term.Op == Op.Constant)
                marks.AddRange([term.Constant.Real, -term.Constant.Real]);
            foreach (var operand in term.Operands.Where(seen.Add))
                pending.Push(operand);
        }

        return marks.Where(mark => mark > min && mark < max).Select(mark => (long)mark).Concat([min, max]).Distinct();
    }

    private Sample Take(long amount) =>
        samples.TryGetValue(amount, out var sample) ? sample : samples[amount] = Sample.Take(interpreter, cost, amount);

    private void TakeAround(long amount, int from, int to)
    {
        for (var offset = from; offset <= to; offset++)
        {
            if (amount + offset is var near && near >= min && near <= max)
                Take(near);
        }
    }

    private void FindBranches(Sample left, Sample right)
    {
        if (left.IsSameBranch(right) || samples.Count >= MaxSamples)
            return;

        if (left.Amount + 1 == right.Amount)
        {
            TakeAround(left.Amount, -1, 2);
            return;
        }

        var middle = Take(Middle(left.Amount, right.Amount));
        FindBranches(left, middle);
        FindBranches(middle, right);
    }

    /// <summary>Closes in on three neighbours while the middle sample stays above the chord of the outer two.</summary>
    private bool FindBend(Sample a, Sample b, Sample c)
    {
        while (IsAboveChord(a, b, c))
        {
            if (a.Amount + 2 == c.Amount)
                return true;

            // Halve the wider gap, and keep the three of the four samples that still bend.
            var splitsLeft = (decimal)b.Amount - a.Amount > (decimal)c.Amount - b.Amount;
            var added = Take(Middle(b.Amount, splitsLeft ? a.Amount : c.Amount));
            var (first, second) = splitsLeft ? (added, b) : (b, added);
            (a, b, c) = IsAboveChord(a, first, second) ? (a, first, second) : (first, second, c);
        }

        return false;
    }

    private static bool IsAboveChord(Sample a, Sample b, Sample c)
    {
        if (!a.Cost.IsFinite || !b.Cost.IsFinite || !c.Cost.IsFinite)
            return false;

        var rise = b.Cost.Minus(a.Cost);
        var nextRise = c.Cost.Minus(b.Cost);
        var run = (double)((decimal)b.Amount - a.Amount);
        var nextRun = (double)((decimal)c.Amount - b.Amount);
        var slope = rise.Real / run;
        var nextSlope = nextRise.Real / nextRun;
        var noise = (rise.Noise / run) + (nextRise.Noise / nextRun) + (Arithmetic.Epsilon * Math.Abs(slope));
        return slope - nextSlope > 4 * noise;
    }
}
