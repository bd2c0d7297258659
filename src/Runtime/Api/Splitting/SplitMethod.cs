namespace MConvex;

/// <summary>How <see cref="Split"/> rounds proportional shares to whole units.</summary>
public enum SplitMethod
{
    /// <summary>
    /// Hamilton's method: rounds each share down, and gives what is left to the largest remainders. No share is a whole
    /// unit from its exact value, but one can shrink when the total grows.
    /// </summary>
    LargestRemainder,

    /// <summary>Webster's method: unit k goes by weight / (k − ½). It has no bias by size.</summary>
    SainteLague,

    /// <summary>Jefferson's method: unit k goes by weight / k. It favours large weights.</summary>
    DHondt,

    /// <summary>Unit k goes by weight / (k − 1), so first units come first. It favours small weights.</summary>
    Adams,

    /// <summary>The method of the US House: unit k goes by weight / √(k(k − 1)), so first units come first.</summary>
    HuntingtonHill,
}
