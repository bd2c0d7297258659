using System.Numerics;

namespace MConvex.Runtime.Model.Terms;

/// <summary>A sum of convex costs, one on each of some parts of a model.</summary>
internal interface IPartCosts<TCost>
    where TCost : struct, INumber<TCost>
{
    bool HasCost(int part);

    CostChange<TCost> Change(int part, long from, long to);

    /// <summary>The cost of a solution, from every part's amount, and its terms' summed sizes if they round.</summary>
    TCost Total(ReadOnlySpan<long> point, out double size);
}
