using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Results;

/// <summary>The points of a finished front, by position.</summary>
internal abstract class FrontStore<TCost>(GroundSet groundSet, Objective objective, double tolerance)
    : SolutionSource(groundSet)
    where TCost : struct, INumber<TCost>
{
    public Objective Objective { get; } = objective;

    /// <summary>The relative rounding that the solve allowed for.</summary>
    public double Tolerance { get; } = tolerance;

    public abstract int Count { get; }

    public abstract TCost CostAt(int index);

    /// <summary>What a point costs more than the one before.</summary>
    public abstract TCost PriceAt(int index);

    /// <summary>The count of a point, where there is only one.</summary>
    public abstract long CountAt(int index);

    public Allocation AllocationAt(int index) => new(this, new Stamp(index));
}
