using System.Numerics;
using MConvex.CompilerServices;

namespace MConvex.Reports.Views;

internal static class PriorityCosts
{
    /// <summary>The costs of the highest priorities as measures that never change, under the model's names.</summary>
    public static Measure[] Named<TCost>(IEnumerable<TCost> costs, Allocation amounts)
        where TCost : struct, INumber<TCost> =>
        [.. ModelOutline.CostNamesOf(amounts).Zip(costs, (name, cost) => Measure.Of(name, _ => cost))];
}
