namespace MConvex.Tests.Support;

/// <summary>Keeps every report, as it comes.</summary>
internal sealed class ProgressLog : List<SolveProgress>, IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => Add(value);
}
