using MConvex;

/// <summary>Draws one line over and over, and clears it at the end.</summary>
internal sealed class ProgressBar(TextWriter terminal) : IProgress<SolveProgress>
{
    private const int Width = 30;

    public void Report(SolveProgress value)
    {
        var filled = value.TotalPoints is { } total ? (int)(Width * value.Points / total) : 0;
        var line = $"{value.Stage,-10} [{new string('#', filled),-Width}] {value.Points,11:N0} points";
        terminal.Write($"\r{(value.Stage == SolveStage.Done ? new string(' ', line.Length) : line)}\r");
    }
}
