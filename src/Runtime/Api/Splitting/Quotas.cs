using System.Numerics;

namespace MConvex.Runtime.Api;

/// <summary>
/// The exact shares before rounding. Each quota is rate × weight, clamped to its limits, at the rate where they add up
/// to the total. That sum is piecewise linear in the rate, so one sweep over its bends finds the rate, in O(n log n).
/// </summary>
/// <typeparam name="T">An integer type that holds the total times the sum of the weights.</typeparam>
internal sealed class Quotas<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly ShareLimits limits;

    // The rate is units / Denominator: what the shares at a limit leave, over the weights of the others.
    private T units;

    public Quotas(T[] weights, ShareLimits limits)
    {
        this.limits = limits;
        Weights = weights;
        Total = T.CreateChecked(limits.Total);
        FindRate();
    }

    public T[] Weights { get; }

    public T Total { get; }

    /// <summary>The denominator of every remainder.</summary>
    public T Denominator { get; private set; }

    public T Least(int share) => T.CreateTruncating(limits.Least[share]);

    public T Most(int share) => T.CreateTruncating(limits.Most[share]);

    /// <summary>A quota as a whole part and a remainder, which is null where a limit holds the share.</summary>
    public (T Whole, T? Remainder) Of(int share)
    {
        var (whole, remainder) = T.DivRem(units * Weights[share], Denominator);
        if (whole < Least(share))
            return (Least(share), null);
        return whole < Most(share) ? (whole, remainder) : (Most(share), null);
    }

    private void FindRate()
    {
        // At the rate 0 every share is at its least, and those whose least is 0 grow at once.
        var bends = new List<Bend>();
        units = Total;
        for (var share = 0; share < Weights.Length; share++)
        {
            units -= Least(share);
            if (Least(share) == Most(share))
                continue;
            if (T.IsZero(Least(share)))
                Denominator += Weights[share];
            else
                bends.Add(new Bend(Least(share), Weights[share], StartsToGrow: true));
            if (Most(share) < Total)
                bends.Add(new Bend(Most(share), Weights[share], StartsToGrow: false));
        }

        if (T.IsZero(units))
        {
            Denominator = T.One;
            return;
        }

        bends.Sort();
        foreach (var (limit, weight, startsToGrow) in bends)
        {
            // Stop where the total is reached at or before this bend.
            if (Denominator * limit >= units * weight)
                break;
            units += startsToGrow ? limit : -limit;
            Denominator += startsToGrow ? weight : -weight;
        }
    }

    /// <summary>The rate, limit / weight, at which a share leaves its least size or reaches its most.</summary>
    private readonly record struct Bend(T Limit, T Weight, bool StartsToGrow) : IComparable<Bend>
    {
        public int CompareTo(Bend other) => (Limit * other.Weight).CompareTo(other.Limit * Weight);
    }
}
