namespace MConvex.Reports.Views;

/// <summary>A front as it is shown to people: with the user's captions, at a size.</summary>
internal sealed class Figure(FrontView front, string? title, string? costName, string? countName, int width, int height)
{
    public FrontView Front => front;

    public string? Title => title;

    public string CostName => costName ?? front.Cost.Name;

    public int Width => width;

    public int Height => height;

    /// <summary>The ends and the knee. A knee at an end means that the front is straight.</summary>
    public IEnumerable<(string Name, int Point)> Landmarks =>
        new (string Name, int Point)[] { ("Cheapest", 0), ("Knee", front.Knee ?? 0), ("Dearest", front.Last) }
            .DistinctBy(landmark => landmark.Point);

    /// <summary>What a reader must know to read the front rightly.</summary>
    public IEnumerable<string> Caveats => front switch
    {
        { PointCount: 1 } => [],
        { MayHaveGaps: true } => ["These are the corners. Points between them may be missing."],
        { IsCornersOnly: true } => ["These are the corners. Every count between two has a plan on the line."],
        _ => [],
    };

    public string CountName(int rank) => (rank == 0 ? countName : null) ?? front.Counts[rank].Name;
}
