using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.CompilerServices;
using MConvex.Laminar.Structure;

namespace MConvex.Laminar.Terms;

/// <summary>Calls the user's cost methods, and names the method, the item and the amount when one fails.</summary>
internal static class TermCall
{
    /// <summary>The value at an amount that is known to be allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TCost Finite<TTerms, TCost>(TTerms terms, LaminarTree tree, int term, int node, long amount)
        where TTerms : ITerms<TCost>
        where TCost : struct, INumber<TCost>
    {
        var value = Any<TTerms, TCost>(terms, tree, term, node, amount);
        return TCost.IsFinite(value) ? value : throw NotFinite(tree, term, node, amount, value);
    }

    private static TCost Any<TTerms, TCost>(TTerms terms, LaminarTree tree, int term, int node, long amount)
        where TTerms : ITerms<TCost>
    {
        try
        {
            return terms.Cost(term, tree.ItemOf(node), amount);
        }
        catch (Exception exception) when (UserCode.IsItsFault(exception))
        {
            throw UserCode.Failure($"{Describe(tree, term, node)} at {Text.Number(amount)}", exception);
        }
    }

    public static InvalidModelException NotFinite<TCost>(LaminarTree tree, int term, int node, long amount, TCost value)
        where TCost : struct, INumber<TCost> => new(
        $"{Describe(tree, term, node)} is {Text.Number(value)} at {Text.Number(amount)}. "
        + (TCost.IsPositiveInfinity(value)
            ? "That is not convex: only amounts at the ends of a range can be ruled out by an infinite cost."
            : "A cost must be a number at every amount that the bounds allow."));

    public static string Describe(LaminarTree tree, int term, int node) =>
        tree.Terms[term].Member is { Length: > 0 } member
            ? $"'{member}' for '{tree.NameOf(node)}'"
            : $"The cost of '{tree.NameOf(node)}'";
}
