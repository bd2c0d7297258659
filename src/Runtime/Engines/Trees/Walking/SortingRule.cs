using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Trees.Structure;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Says when <see cref="SortedWalk{TCost}"/> pays. It prices every unit at the start, which must not outgrow the model,
/// nor be mostly in vain.
/// </summary>
internal static class SortingRule
{
    private const int MostUnitsPerElement = 32;
    private const int MostUnitsPerStep = 8;
    private const int BytesPerUnit = 24;

    /// <summary>The units it would sort from the first point, or null if a cursor suits the model better.</summary>
    public static int? CountUnits<TCost>(long[] point, PreparedTree<TCost> model, Objective counted, long leastCount)
        where TCost : struct, INumber<TCost>
    {
        var (tree, _, domain) = model;
        var hasSortableBits = Costs<TCost>.IsExact || Costs<TCost>.IsDouble;
        if (domain.HasOverflowLimits || !hasSortableBits || counted.CountsOutside)
            return null;
        if (Chains.Of(model).All.Count > 0)
            return null;
        var ranges = domain.Searched;
        var elements = tree.ElementCount;
        double units = 0;
        var steps = (double)counted.Offset - leastCount;
        for (var element = 0; element < elements; element++)
        {
            var isCounted = counted.CategoryOf(element) == Objective.Counted;
            units += isCounted ? point[element] - ranges.Min[element] : ranges.Max[element] - point[element];
            steps += isCounted ? point[element] : 0;
        }

        var most = Math.Min(
            Math.Min(MostUnitsPerElement * (double)elements, MostUnitsPerStep * steps), Array.MaxLength);
        return units <= most && MemoryBudget.Allows((long)units * BytesPerUnit) ? (int)units : null;
    }
}
