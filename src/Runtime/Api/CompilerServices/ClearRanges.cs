using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;
using MConvex.Runtime.Model;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: the amounts at which evaluating a model with only named elements takes no more than calling its
/// cost methods. Any other amount is left to the function, which tells infeasibility from overflow.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ClearRanges
{
    private readonly long[] min;
    private readonly long[] max;

    internal ClearRanges(Domain domain)
    {
        var model = domain.Model;
        var ranges = model.Targets.Select(target => domain.ClearRangeOf(model.PartOf(target, 0))).ToList();
        min = [.. ranges.Select(range => range.Min ?? long.MinValue)];
        max = [.. ranges.Select(range => range.Max ?? long.MaxValue)];
    }

    /// <summary>Whether the amount of one target is clear.</summary>
    public bool Hold(int target, long amount) => amount >= min[target] && amount <= max[target];

    /// <summary>Whether the amounts of the first targets, which are the elements, are all clear.</summary>
    public bool Hold(ReadOnlySpan<long> amounts)
    {
        var blocks = MemoryMarshal.Cast<long, Vector<long>>(amounts);
        for (var element = blocks.Length * Vector<long>.Count; element < amounts.Length; element++)
        {
            if (!Hold(element, amounts[element]))
                return false;
        }

        var lows = MemoryMarshal.Cast<long, Vector<long>>(min.AsSpan())[..blocks.Length];
        var highs = MemoryMarshal.Cast<long, Vector<long>>(max.AsSpan())[..blocks.Length];
        var outside = Vector<long>.Zero;
        for (var block = 0; block < blocks.Length; block++)
            outside |= Vector.LessThan(blocks[block], lows[block]) | Vector.GreaterThan(blocks[block], highs[block]);
        return outside == Vector<long>.Zero;
    }
}
