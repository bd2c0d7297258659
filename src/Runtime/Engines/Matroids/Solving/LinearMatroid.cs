using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A linear cost on the independent sets whose size is in a range, which are a g-matroid. It never changes.
/// </summary>
/// <param name="Rule">Which sets are independent.</param>
/// <param name="Smallest">An independent set of the least size.</param>
/// <param name="MaxSize">The greatest size, which some independent set has.</param>
/// <param name="ItemCosts">The cost of each element.</param>
/// <param name="GroundSet">The names and the second objectives.</param>
internal sealed record LinearMatroid<TCost>(
    Independence Rule, int[] Smallest, int MaxSize, TCost[] ItemCosts, GroundSet GroundSet)
    where TCost : struct, INumber<TCost>
{
    public int MinSize => Smallest.Length;

    public TCost CostOf(int end) => end == Transition.Outside ? TCost.Zero : ItemCosts[end];

    public CostChange<TCost> Price(Transition transition) =>
        new(CostOf(transition.Leaving), CostOf(transition.Entering));

    /// <summary>The cost of a solution that is known to be feasible.</summary>
    public CostSum<TCost> SumOf(ReadOnlySpan<long> amounts)
    {
        try
        {
            var sum = new CostSum<TCost>();
            for (var element = 0; element < amounts.Length; element++)
            {
                if (amounts[element] == 1)
                    sum.Add(ItemCosts[element]);
            }

            return sum;
        }
        catch (OverflowException exception)
        {
            throw UserCode.Failure("The total cost of the chosen items", exception);
        }
    }

    public bool IsFeasible(ReadOnlySpan<long> amounts) =>
        amounts.Length == ItemCosts.Length
        && !amounts.ContainsAnyExcept(0, 1)
        && Members(amounts) is var set
        && set.Length >= MinSize && set.Length <= MaxSize && Rule.IsIndependent(set);

    /// <summary>
    /// Tells which transitions from a feasible solution are feasible, with no evaluation of a whole set.
    /// </summary>
    public Func<Transition, bool> TransitionsAt(long[] amounts)
    {
        var set = Members(amounts);
        var canExchange = Rule.ExchangesAt(set);
        return transition => Allows(transition, amounts, set.Length, canExchange);
    }

    /// <summary>The same for one transition, given the solution's size and its circuits.</summary>
    public bool Allows(Transition transition, long[] amounts, int size, ExchangeTest canExchange) => transition switch
    {
        (Transition.Outside, Transition.Outside) => false,
        (var leaving, Transition.Outside) => amounts[leaving] == 1 && size > MinSize,
        var (leaving, entering) => amounts[entering] == 0
            && (leaving == Transition.Outside ? size < MaxSize : amounts[leaving] == 1)
            && canExchange(leaving, entering),
    };

    private static int[] Members(ReadOnlySpan<long> amounts)
    {
        var members = new int[amounts.Count(1)];
        for (int element = 0, found = 0; found < members.Length; element++)
        {
            if (amounts[element] == 1)
                members[found++] = element;
        }

        return members;
    }
}
