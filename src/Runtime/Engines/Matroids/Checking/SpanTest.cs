using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;
using MConvex.Runtime.Search;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// The optimality condition of a matroid: a basis is a minimum exactly when no other end fits beside those of its
/// members that cost no more. The ends are those of a <see cref="ClaimedFront{TCost}"/>. Some members may be fixed, and
/// the test then takes one independence test for each end that is still open.
/// </summary>
internal sealed class SpanTest<TCost>(LinearMatroid<TCost> matroid, Objective counted, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    private readonly GrowingSet items = matroid.Rule.CreateSet();
    private readonly Stack<int> held = new();
    private readonly long allowance = TieBreak.NoiseAllowance(matroid.ItemCosts.Length);

    /// <summary>The items and the blanks, cheapest first.</summary>
    public int[] AllEnds => field ??=
        [.. Enumerable.Range(0, matroid.ItemCosts.Length + matroid.MaxSize - matroid.MinSize).OrderBy(CostOf)];

    public int FixedCount => held.Count;

    /// <summary>Fixes members of a point that has passed the test.</summary>
    public void Fix(IEnumerable<int> members)
    {
        foreach (var member in members)
            TryHold(member);
    }

    public void ReleaseDownTo(int count)
    {
        while (held.Count > count)
        {
            if (held.Pop() is var end && !IsBlank(end))
                items.RemoveLast(end);
        }
    }

    /// <summary>Whether a point is feasible, and a minimum if each counted item pays the point's price.</summary>
    /// <param name="claims">The points.</param>
    /// <param name="index">The one to test.</param>
    /// <param name="open">The ends that are neither fixed nor ruled out, cheapest first.</param>
    public bool IsMinimum(ClaimedFront<TCost> claims, int index, int[] open)
    {
        var toll = claims.PriceAt(index);
        var members = new Queue<int>();
        var others = new List<int>(open.Length);
        foreach (var end in InOrderUnder(toll, open))
        {
            if (claims.Holds(end, index))
                members.Enqueue(end);
            else
                others.Add(end);
        }

        var fixedCount = FixedCount;
        var isMinimum = others.TrueForAll(IsCrowdedOut) && members.All(TryHold);
        ReleaseDownTo(fixedCount);
        return isMinimum;

        bool IsCrowdedOut(int other)
        {
            while (members.TryPeek(out var member) && !Gains(PriceUnder(toll, member, other)))
            {
                if (!TryHold(members.Dequeue()))
                    return false;
            }

            return !TryHold(other);
        }
    }

    /// <summary>The least count of any solution: what the ends that do not count cannot fill.</summary>
    public long LeastCount()
    {
        var filled = AllEnds.Count(end => !IsCounted(end) && TryHold(end));
        ReleaseDownTo(0);
        return matroid.MaxSize - filled;
    }

    /// <summary>Merges the counted ends with the others. A toll leaves each kind in its own order.</summary>
    private IEnumerable<int> InOrderUnder(CostChange<TCost> toll, int[] open)
    {
        var tolled = Array.FindAll(open, IsCounted);
        var next = 0;
        foreach (var end in open)
        {
            if (IsCounted(end))
                continue;
            while (next < tolled.Length && PriceUnder(toll, end, tolled[next]).Amount < TCost.Zero)
                yield return tolled[next++];
            yield return end;
        }

        while (next < tolled.Length)
            yield return tolled[next++];
    }

    private CostChange<TCost> PriceUnder(CostChange<TCost> toll, int leaving, int entering)
    {
        var price = Costs<TCost>.Between(CostOf(leaving), CostOf(entering));
        if (IsCounted(leaving) == IsCounted(entering))
            return price;
        return Costs<TCost>.Add(price, IsCounted(entering) ? toll : toll with { Amount = -toll.Amount });
    }

    private bool Gains(CostChange<TCost> price) => context.Sign(price with { Scale = price.Scale * allowance }) < 0;

    private bool TryHold(int end)
    {
        context.CountEvaluations(1);
        if (held.Count == matroid.MaxSize || !(IsBlank(end) || items.TryAdd(end)))
            return false;
        held.Push(end);
        return true;
    }

    private bool IsBlank(int end) => end >= matroid.ItemCosts.Length;

    private bool IsCounted(int end) => !IsBlank(end) && counted.CategoryOf(end) != counted.Free;

    private TCost CostOf(int end) => IsBlank(end) ? TCost.Zero : matroid.ItemCosts[end];
}
