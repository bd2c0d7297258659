namespace MConvex.Reports.Views;

/// <summary>A single answer, with any type of cost, as the writers read it.</summary>
/// <param name="Costs">The cost of each priority, highest first.</param>
/// <param name="Amounts">The solution.</param>
/// <param name="Count">Its count, if it was found under a limit.</param>
/// <param name="IsUnique">Whether no other solution is as cheap, if that is known.</param>
internal sealed record AnswerView(Measure[] Costs, Allocation Amounts, long? Count, bool? IsUnique);
