using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Core;

/// <summary>A checked running sum. For doubles it carries the rounding error (Neumaier), against drift.</summary>
internal struct CostSum<T>
    where T : struct, INumber<T>
{
    private T sum;
    private T lost;

    public readonly T Value => Costs<T>.IsDouble ? sum + lost : sum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T term)
    {
        var next = Costs<T>.Add(sum, term);
        if (Costs<T>.IsSaturated(next))
            throw Costs<T>.Overflow("The total cost");

        // It is the smaller of the two that loses digits.
        if (Costs<T>.IsDouble)
            lost += T.Abs(sum) >= T.Abs(term) ? sum - next + term : term - next + sum;
        sum = next;
    }
}
