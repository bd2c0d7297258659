using MConvex.Runtime.Engines.Networks.Graphs;

namespace MConvex.Runtime.Engines.Networks.Scaling;

/// <summary>A residual arc with all that cost scaling reads of it side by side.</summary>
internal struct Way
{
    /// <summary>The rough price of the next unit. It means nothing while there is no room.</summary>
    public long Price;

    public long Room;

    public int End;

    /// <summary>The position of the way back.</summary>
    public int Reverse;

    public ResidualArc Residual;

    public bool IsCurved;
}
