using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>Calls the user's cost methods, and names the method, the item and the amount when one fails.</summary>
internal static class TermCall
{
    /// <summary>The value at an amount that is known to be allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TCost Finite<TTerms, TCost>(TTerms terms, DeclaredModel model, int term, int part, long amount)
        where TTerms : ITerms<TCost>
        where TCost : struct, INumber<TCost>
    {
        var value = Any<TTerms, TCost>(terms, model, term, part, amount);
        return TCost.IsFinite(value) ? value : throw NotFinite(model, term, part, amount, value);
    }

    private static TCost Any<TTerms, TCost>(TTerms terms, DeclaredModel model, int term, int part, long amount)
        where TTerms : ITerms<TCost>
    {
        try
        {
            return terms.Cost(term, model.ItemOf(part), amount);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"{Describe(model, term, part)} at {Text.Number(amount)}", exception);
        }
    }

    public static InvalidModelException NotFinite<TCost>(
        DeclaredModel model, int term, int part, long amount, TCost value)
        where TCost : struct, INumber<TCost> => new(
        $"{Describe(model, term, part)} is {Text.Number(value)} at {Text.Number(amount)}. "
        + (TCost.IsPositiveInfinity(value)
            ? "That is not convex: only amounts at the ends of a range can be ruled out by an infinite cost."
            : "A cost must be a number at every amount that the bounds allow."));

    public static string Describe(DeclaredModel model, int term, int part) =>
        model.Terms[term].Member is { Length: > 0 } member
            ? $"'{member}' for '{model.NameOf(part)}'"
            : $"The cost of '{model.NameOf(part)}'";
}
