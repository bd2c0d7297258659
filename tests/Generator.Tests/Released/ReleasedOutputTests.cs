using MConvex.Generator.Tests.Compiling;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Tests.Released;

/// <summary>
/// Libraries built with version 0.1.0 still call the runtime as its generator wrote. The two text files are a model
/// and that generator's output for it, and must never be updated.
/// </summary>
public class ReleasedOutputTests
{
    private const string Probe = """
        using MConvex.Generator.Tests.Models;

        public static class Probe
        {
            public static string[] Run()
            {
                var campus = new Campus
                {
                    Rooms = [new(0, 0.5m, 3, Noise.Loud), new(1, 1.25m, 1, null), new(2, 0.25m, 2, Noise.Mild)],
                    Students = new Bounds(4, 7),
                    Licences = 2,
                };
                var front = campus.ParetoFront();
                return
                [
                    .. front.Select(point => $"{point.Cost} {point.Count} {point.Solution}"),
                    .. campus.LexicographicFront().Select(point => $"{point.Cost} {string.Join(' ', point.Counts)}"),
                    string.Join(' ', front[0].Solution.Floor),
                    $"{campus.Verify(front)} {campus.CreateOracle().Evaluate([0, 1, 1, 1, 1, 1])}",
                ];
            }
        }
        """;

    [Fact]
    public void The_first_generators_output_answers_as_todays_does()
    {
        var today = Build.Run<string[]>(Compile(Read("Campus.cs")));

        var released = TestCompiler.Load(Compile(Read("Campus.cs"), Read("Campus.g.cs")))
            .GetType("Probe")!.GetMethod("Run")!.Invoke(null, null);

        Assert.True(today.Length > 4);
        Assert.Equal(today, (string[]?)released);
    }

    private static CSharpCompilation Compile(params string[] files) =>
        TestCompiler.Compile([Build.ImplicitUsings, Probe, .. files]);

    private static string Read(string file) =>
        File.ReadAllText(Path.Combine(Repository.Root, "tests", "Generator.Tests", "Released", file + ".txt"));
}
