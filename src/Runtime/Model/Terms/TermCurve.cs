using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>One cost method for one item, as a function of the amount and exactly as the user wrote it.</summary>
internal readonly struct TermCurve<TCost>(TermEvaluator<TCost> terms, int term, int part)
    where TCost : struct, INumber<TCost>
{
    public (int Term, int Part) Key => (term, part);

    public Term Term => terms.Model.Terms[term];

    public SolveContext Context => terms.Context;

    /// <summary>The method and the item, to start a sentence with.</summary>
    public string Description => TermCall.Describe(terms.Model, term, part);

    /// <summary>The bounds that were declared for the item, before those of others narrowed them.</summary>
    public (long Min, long Max) DeclaredRange =>
        (terms.Model.TargetOf(part).Min[Item], terms.Model.TargetOf(part).Max[Item]);

    private int Item => terms.Model.ItemOf(part);

    /// <summary>The value at an amount that is known to have one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sample<TCost> At(long amount)
    {
        Context.CountEvaluations(1);
        return new(amount, TermCall.Finite<ITerms<TCost>, TCost>(terms.Terms, terms.Model, term, part, amount));
    }

    /// <summary>
    /// A number, positive infinity where the amount is ruled out, or null where the method overflows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost? TryValue(long amount)
    {
        var value = Call(amount);
        return value is { } found && !TCost.IsFinite(found) ? Interpret(amount, found) : value;
    }

    /// <summary>The size of the value at an amount that the method need not accept, or null if it has none.</summary>
    public double? TryMagnitude(long amount)
    {
        if (Term.TakesInt && amount is < int.MinValue or > int.MaxValue)
            return null;
        try
        {
            return Call(amount) is { } value && TCost.IsFinite(value) ? Costs<TCost>.Magnitude(value) : null;
        }
        catch (InvalidModelException)
        {
            return null;
        }
    }

    /// <summary>Whether the method's integer arithmetic is sure not to wrap on a range.</summary>
    public bool Fits(long min, long max)
    {
        try
        {
            return terms.Terms.Fits(term, Item, min, max);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure(Description, exception);
        }
    }

    /// <summary>What the method's proof needs of the data on a range and does not get, if anything.</summary>
    public string? BrokenCondition(long min, long max)
    {
        try
        {
            return terms.Terms.BrokenCondition(term, Item, min, max);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure(Description, exception);
        }
    }

    /// <summary>The error for a sample that lies above a chord.</summary>
    public InvalidModelException NotConvex(Chord<TCost> chord, Sample<TCost> middle)
    {
        var (low, high) = chord;
        var evidence = chord.Width == 2
            ? $"unit {Text.Number(middle.Amount)} costs {Text.Number((chord with { High = middle }).Rise)} "
                + $"but unit {Text.Number(high.Amount)} only {Text.Number((chord with { Low = middle }).Rise)}"
            : $"it is {low}, {middle} and {high}";
        return new InvalidModelException(
            $"{Description} is not convex: {evidence}. "
            + "Each further unit must cost at least as much as the one before.");
    }

    /// <summary>An infinity that the method means rules the amount out. One that it runs into is an overflow.</summary>
    private TCost? Interpret(long amount, TCost value)
    {
        // A lambda cannot capture the this of a struct.
        var curve = this;
        if (FloatingPointStatus.OverflowsIn(() => curve.Call(amount)))
            return null;
        return TCost.IsPositiveInfinity(value)
            ? value
            : throw TermCall.NotFinite(terms.Model, term, part, amount, value);
    }

    private TCost? Call(long amount)
    {
        Context.CountEvaluations(1);
        try
        {
            return terms.Terms.Cost(term, Item, amount);
        }
        catch (OverflowException)
        {
            return null;
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"{Description} at {Text.Number(amount)}", exception);
        }
    }
}
