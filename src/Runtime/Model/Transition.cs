namespace MConvex;

/// <summary>
/// A move from one element to another. Either end may be <see cref="Outside"/>, which changes the total.
/// </summary>
/// <param name="Leaving">The position of the element that loses.</param>
/// <param name="Entering">The position of the element that gains.</param>
public readonly record struct Transition(int Leaving, int Entering)
{
    /// <summary>The end of a transition that is no element: the paper's dummy z.</summary>
    public const int Outside = -1;

    internal void ApplyTo(Span<long> amounts, long units)
    {
        if (Leaving != Outside)
            amounts[Leaving] -= units;
        if (Entering != Outside)
            amounts[Entering] += units;
    }
}
