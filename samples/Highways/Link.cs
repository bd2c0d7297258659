public sealed record City(string Name, string State, long People)
{
    public bool IsSmall => People < 50_000;

    public override string ToString() => $"{Name} {State}";
}

public sealed record Link(City From, City To, long Miles)
{
    public bool CrossesBorder => From.State != To.State;

    /// <summary>
    /// The lower the rank, the more the link is avoided. One between large cities of a state is free.
    /// </summary>
    public int? Rank => CrossesBorder ? 1
        : From.IsSmall && To.IsSmall ? 2
        : From.IsSmall || To.IsSmall ? 3
        : null;
}
