namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// How much room the windows at one depth leave around the tolls that are needed now. It adapts, so that each minor is
/// a few times smaller than the one around it. It decides the speed, and never the answer.
/// </summary>
internal sealed class WindowMargin(double width)
{
    private const int LeastShrinkage = 2;
    private const int MostShrinkage = 8;

    private readonly double narrowest = width * 1e-9;
    private int failures;
    private int pause;

    public double Width { get; private set; } = width;

    /// <summary>Ties can keep a minor large however narrow its window, so each failure in a row waits longer.</summary>
    public bool TakeTurn()
    {
        pause = Math.Max(pause - 1, 0);
        return pause == 0;
    }

    /// <summary>Learns from a reduction, and tells whether its minor is worth keeping.</summary>
    public bool Judge(Minor outer, Minor inner)
    {
        if (inner.Size > outer.Size / LeastShrinkage)
        {
            Width = Math.Max(Width / 2, narrowest);
            failures++;
            pause = failures;
            return false;
        }

        if (inner.Size < outer.Size / MostShrinkage)
            Width *= 2;
        failures = 0;
        return true;
    }
}
