namespace MConvex.Generator.Tests.Models;

// begin-snippet: grid-of-costs
[NetworkConvex]
public partial class Pairing(long?[,] hours)
{
    [Elements] public long?[,] Hours { get; } = hours;
    [Bounds(nameof(Hours))] static Bounds Able(long? hours) => new(0, hours is null ? 0 : 1);
    [Cost(nameof(Hours))] static long Time(long? hours, int chosen) => (hours ?? 0) * chosen;

    [GroupBy(nameof(Hours))] static int Worker(long? hours, int row, int column) => row;
    [GroupBy(nameof(Hours))] static int Job(long? hours, int row, int column) => column;
    [Bounds(nameof(Worker))] static Bounds OneJob => Bounds.AtMost(1);
    [Bounds(nameof(Job))] static Bounds Done => Bounds.Exactly(1);
}
// end-snippet
