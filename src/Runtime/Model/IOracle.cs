using System.Buffers;
using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex;

/// <summary>
/// An M♮-convex function on integer amounts. Generated models provide one; implement it by hand for any other such
/// function. A struct that implements every member is solved with no boxing and no virtual call.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public interface IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>The number of elements, which is the length of every span of amounts.</summary>
    int ElementCount { get; }

    /// <summary>The element's name in messages and tables.</summary>
    string NameOf(int element) => $"Element {Text.Number(element)}";

    /// <summary>Finite bounds on the element's amount in every feasible solution. They need not be tight.</summary>
    Bounds RangeOf(int element);

    /// <summary>Writes any feasible solution into <paramref name="amounts"/>, which starts as zeros.</summary>
    void GetStart(Span<long> amounts);

    /// <summary>The cost of a solution, or null if it is not feasible.</summary>
    TCost? Evaluate(ReadOnlySpan<long> amounts);

    /// <summary>
    /// What it costs to move units from one element to another, or null if the result is not feasible. The default
    /// evaluates twice; implement it where the change is cheaper or more precise to compute on its own.
    /// </summary>
    /// <param name="amounts">A feasible solution.</param>
    /// <param name="transition">The element that loses and the one that gains.</param>
    /// <param name="units">How many units move: at least 1.</param>
    CostChange<TCost>? TransitionCost(ReadOnlySpan<long> amounts, Transition transition, long units = 1)
    {
        var buffer = ArrayPool<long>.Shared.Rent(amounts.Length);
        var moved = buffer.AsSpan(0, amounts.Length);
        amounts.CopyTo(moved);
        transition.ApplyTo(moved, units);
        var after = Evaluate(moved);
        ArrayPool<long>.Shared.Return(buffer);
        return after is not null && Evaluate(amounts) is { } before ? new CostChange<TCost>(before, after.Value) : null;
    }
}
