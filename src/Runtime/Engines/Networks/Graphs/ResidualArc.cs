using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Graphs;

/// <summary>An arc in one direction. Going forward raises its flow, and going backward lowers it.</summary>
/// <param name="Index">Twice the arc, plus one if backward: a position in an array with an entry for each.</param>
internal readonly record struct ResidualArc(int Index)
{
    public int Arc => Index >> 1;

    public bool IsForward => (Index & 1) == 0;

    public int Direction => IsForward ? +1 : -1;

    public ResidualArc Reverse => new(Index ^ 1);

    public static ResidualArc Forward(int arc) => new(2 * arc);

    public static ResidualArc Backward(int arc) => new((2 * arc) + 1);

    /// <summary>How many units can still go this way.</summary>
    public long RoomAt(long[] flow, Ranges ranges) =>
        IsForward ? ranges.Max[Arc] - flow[Arc] : flow[Arc] - ranges.Min[Arc];
}
