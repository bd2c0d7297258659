namespace MConvex.Reports.Views;

/// <summary>A single answer, with any type of cost, as the writers read it. What it lacks is null.</summary>
/// <param name="Costs">The cost of each priority, highest first.</param>
/// <param name="Amounts">The solution.</param>
internal sealed record AnswerView(Measure[] Costs, Allocation Amounts)
{
    public bool? IsUnique { get; init; }

    public long? Count { get; init; }

    public IReadOnlyList<int>? Ranks { get; init; }

    /// <summary>A count for each of <see cref="Ranks"/>.</summary>
    public IReadOnlyList<long>? Counts { get; init; }
}
