using System.Globalization;
using System.Text.RegularExpressions;
using MConvex.Generator.Checks;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>What the prover says of a cost, with the means to hold that against the compiled method.</summary>
internal sealed partial record JudgedCost(
    CostCase Case, Diagnostic? Diagnostic, ProofObligations Obligations, ICompiledCost Compiled)
{
    private const int Window = 48;

    public string Message => Diagnostic?.GetMessage(CultureInfo.InvariantCulture) ?? "";

    /// <summary>"proved", "given" for proved given the data, or the ID of the diagnostic.</summary>
    public string Verdict => Diagnostic?.Id ?? (!Obligations.IsProved ? "silent and unproved"
        : Obligations.Conditions.Count > 0 ? "given" : "proved");

    private int Trials => !Obligations.IsProved ? 2 : Case.Body.Contains("s.", StringComparison.Ordinal) ? 16 : 3;

    /// <summary>The amount that an error names.</summary>
    public long Amount => long.Parse(Counterexample().Match(Message).Groups["at"].Value, null);

    /// <summary>What the compiled method shows to be false in the verdict, on random data; null if nothing.</summary>
    public string? Mistake(Random random) => Enumerable.Range(0, Trials)
        .Select(_ => Mistake(Site.Draw(random), random))
        .FirstOrDefault(mistake => mistake is not null);

    private string? Mistake(Site site, Random random)
    {
        var (min, max) = Case.Declared ?? (Case.Range == "open" ? 0 : -20, 1L << random.Next(5, 31));
        if (Case.Body.Contains("for (", StringComparison.Ordinal)
            || Case.Body.Contains("while", StringComparison.Ordinal))
            max = Math.Min(max, 300);

        var start = random.Next(3) switch { 0 => min, 1 => Math.Max(min, 1), _ => random.NextInt64(min, max) };
        start = Math.Min(start, max);
        var mistake = Diagnostic?.Severity == DiagnosticSeverity.Error ? FalseRefutation(site) : null;
        mistake ??= FalseProof(site, start, Math.Min(max, start + random.Next(2, Window)))
            ?? FalseProof(site, min, max);
        return mistake is null ? null : $"{mistake}\n  {this}\n  {site}";
    }

    public override string ToString() => $"{Case}\n  {Verdict} {Message}"
        + string.Concat(Obligations.Conditions.Select(check => $"\n  {check.Requirement}: {check.Code}"));

    private string? FalseProof(Site site, long min, long max)
    {
        if (!Obligations.IsProved || !Passes(() => Compiled.Fits(site, min, max) && Compiled.Holds(site, min, max)))
            return null;

        // Where the range is long, its ends and the amounts near zero stand for it.
        var amounts =
            Near(min).Concat(Near(max - Window)).Concat(Near(-Window / 2)).Concat(Near(Window / 2)).Distinct();
        var tolerance = Case.UsesFloat ? 1e-6 : 1e-9;
        var (last, streak, before, at) = (0L, 0, (IConvertible)0, (IConvertible)0);
        foreach (var next in amounts.Where(x => x >= min && x <= max))
        {
            var value = Run(site, next);
            if (value is OverflowException overflow && WouldWrap(overflow))
                return $"It wraps at {next} in {min}..{max}.";
            if (value is not IConvertible after)
                return null;

            streak = next == last + 1 ? streak + 1 : 1;
            var (first, second, scale) = Marginals(before, at, after);

            // Doubles as large as the amount may cancel, and leave their last few digits.
            var cancelled = Case.Type == "double" ? 1e-14 * Math.Abs(last) : 0;
            if (streak >= 3 && second - first < -(tolerance * scale) - cancelled)
                return $"It falls from {first} to {second} at {last} in {min}..{max}.";
            (last, before, at) = (next, at, after);
        }

        return null;

        static IEnumerable<long> Near(long start) => Enumerable.Range(0, Window).Select(offset => start + offset);
    }

    /// <summary>
    /// Decimals, and the sum inside LINQ's average, throw in any build, and the runtime handles that.
    /// </summary>
    private bool WouldWrap(OverflowException overflow)
    {
        var isInLibrary = overflow.TargetSite?.Module != Compiled.GetType().Module;
        return !overflow.Message.Contains("Decimal", StringComparison.Ordinal)
            && !(isInLibrary && Case.Body.Contains(".Average(", StringComparison.Ordinal));
    }

    private string? FalseRefutation(Site site)
    {
        if (Diagnostic!.Id is not ("MCX012" or "MCX014"))
            return "It changes nothing that lasts.";

        var (groups, x) = (Counterexample().Match(Message).Groups, Amount);
        if (Case.Declared is var (min, max) && (x < min || x > max))
            return "The amount is out of range.";
        if (Diagnostic.Id == "MCX014")
            return Run(site, x) is Exception ? null : "It does not overflow.";
        if (groups["width"].Success)
            return IsBulge(site, x, long.Parse(groups["width"].Value, null)) ? null : "It is below its chord.";
        if (!groups["first"].Success)
            return Run(site, x) is double.PositiveInfinity ? null : "It is not infinite.";

        // With data, the message gives the marginal costs for one choice of it, and promises the same fall for all.
        var hasData = Message.Contains("other data", StringComparison.Ordinal);
        if (hasData && new[] { x - 1, x, x + 1 }.Any(near => Run(site, near) is not IConvertible))
            return null;

        var (first, second, scale) = Marginals(site, x);
        var (said, saidNext) = (double.Parse(groups["first"].Value, null), double.Parse(groups["second"].Value, null));
        var slack = (1e-5 * (Math.Abs(said) + Math.Abs(saidNext))) + (1e-14 * scale);
        var isTrue = hasData
            ? !(Math.Abs(second - first - (saidNext - said)) > slack)
            : Math.Abs(first - said) + Math.Abs(second - saidNext) <= slack && IsFall(site, x);
        return isTrue ? null : $"The marginal costs are {first} and {second}.";
    }

    private bool IsBulge(Site site, long x, long width) =>
        Marginals(Compiled.Cost(site, x - width), Compiled.Cost(site, x), Compiled.Cost(site, x + width))
            is var (first, second, _) && second < first;

    private bool IsFall(Site site, long x) => Case.Type == "double"
        ? Marginals(site, x) is var (first, second, scale) && second - first < -1e-16 * scale
        : Exact(site, x + 1) - Exact(site, x) < Exact(site, x) - Exact(site, x - 1);

    /// <summary>The costs of units x and x + 1, and the size to which their rounding error is proportional.</summary>
    private (double First, double Second, double Scale) Marginals(Site site, long x) =>
        Marginals(Compiled.Cost(site, x - 1), Compiled.Cost(site, x), Compiled.Cost(site, x + 1));

    private (double First, double Second, double Scale) Marginals(params IConvertible[] costs)
    {
        if (Case.Type != "double")
        {
            var middle = costs[1].ToDecimal(null);
            var scale = Case.Type == "decimal" ? 1e-4 * (1 + Math.Abs((double)middle)) : 0;
            return ((double)(middle - costs[0].ToDecimal(null)), (double)(costs[2].ToDecimal(null) - middle), scale);
        }

        var (before, at, after) = (costs[0].ToDouble(null), costs[1].ToDouble(null), costs[2].ToDouble(null));
        return (at - before, after - at, Math.Abs(before) + Math.Abs(at) + Math.Abs(after) + Floor);
    }

    /// <summary>
    /// Terms that cancel leave more noise than their result shows. An error is held to the result alone.
    /// In <c>float</c>, a fixed charge of 250 is the term that the random bodies cancel.
    /// </summary>
    private double Floor => Diagnostic?.Severity == DiagnosticSeverity.Error ? 0 : Case.UsesFloat ? 250 : 1;

    private decimal Exact(Site site, long x) => Compiled.Cost(site, x).ToDecimal(null);

    private object Run(Site site, long x)
    {
        try
        {
            return Compiled.Cost(site, x);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return exception;
        }
    }

    /// <summary>Data on which the cost itself throws, by dividing by zero, may make a check throw too.</summary>
    private static bool Passes(Func<bool> check)
    {
        try
        {
            return check();
        }
        catch (ArithmeticException)
        {
            return false;
        }
    }

    [GeneratedRegex(
        @"unit (?<at>-?\d+) costs (?<first>\S+) but unit \S+ only (?<second>\S+?)(\. | \()|at (?<at>-?\d+)(,| but)"
        + @"|the (?<width>\d+) units up to (?<at>-?\d+)")]
    private static partial Regex Counterexample();
}
