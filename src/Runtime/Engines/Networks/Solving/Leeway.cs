using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>How far some arcs may shift from a flow, while all others stay as they are.</summary>
/// <param name="Arcs">Those arcs, in ascending order.</param>
/// <param name="Shifts">A range around 0 for each of them.</param>
internal sealed record Leeway(int[] Arcs, Ranges Shifts)
{
    /// <summary>The leeway of the arcs that have any.</summary>
    public static Leeway Of(int arcCount, Func<int, (long Down, long Up)> roomOf)
    {
        List<int> arcs = [];
        List<long> least = [];
        List<long> most = [];
        for (var arc = 0; arc < arcCount; arc++)
        {
            var (down, up) = roomOf(arc);
            if (down == 0 && up == 0)
                continue;
            arcs.Add(arc);
            least.Add(-Math.Min(down, Amounts.Limit));
            most.Add(Math.Min(up, Amounts.Limit));
        }

        return new Leeway([.. arcs], new Ranges([.. least], [.. most]));
    }

    public static Leeway Within(Ranges ranges, long[] flow) =>
        Of(flow.Length, arc => (flow[arc] - ranges.Min[arc], ranges.Max[arc] - flow[arc]));

    /// <summary>Some of the arcs, by their positions here.</summary>
    public Leeway Only(int[] positions) => new(
        Array.ConvertAll(positions, position => Arcs[position]),
        new Ranges(
            Array.ConvertAll(positions, position => Shifts.Min[position]),
            Array.ConvertAll(positions, position => Shifts.Max[position])));

    /// <summary>The range of every arc.</summary>
    public Ranges Around(long[] flow)
    {
        var box = new Ranges([.. flow], [.. flow]);
        for (var position = 0; position < Arcs.Length; position++)
        {
            box.Min[Arcs[position]] += Shifts.Min[position];
            box.Max[Arcs[position]] += Shifts.Max[position];
        }

        return box;
    }
}
