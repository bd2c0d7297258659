using System.Diagnostics;
using BenchmarkDotNet.Engines;

namespace MConvex.Benchmarks.Generated;

/// <summary>
/// The SDK's compiler on 200 models with the generator and the analyzers, against the same compiler given the generated
/// files. Each build is a new process, so both pay for starting up.
/// </summary>
[SimpleJob(RunStrategy.Monitoring), WarmupCount(0), IterationCount(3)]
public class CompileBenchmarks
{
    private const int Models = 200;

    private string folder = "";

    [GlobalSetup]
    public void Setup()
    {
        folder = Directory.CreateTempSubdirectory("mconvex-").FullName;
        Directory.CreateDirectory(Path.Combine(folder, "generated"));
        for (var number = 0; number < Models; number++)
            File.WriteAllText(Path.Combine(folder, $"Model{number}.cs"), ModelSources.Write(number));
        File.WriteAllLines(
            Path.Combine(folder, "common.rsp"),
            [
                "-nologo -target:library -out:Models.dll -nullable:enable -warnaserror Model*.cs",
                .. CompilerInputs.References.Select(path => $"-reference:\"{path}\""),
            ]);

        var size = Compile([.. Analyzers(), "-generatedfilesout:generated"]);
        var files = Directory.GetFiles(Path.Combine(folder, "generated"), "*.cs", SearchOption.AllDirectories);
        Agreement.Require([files.Length, size], [Models, GeneratedFilesGiven()]);
    }

    [GlobalCleanup]
    public void Cleanup() => Directory.Delete(folder, recursive: true);

    [Benchmark(Baseline = true)]
    public long GeneratedFilesGiven() => Compile([$"-recurse:{Path.Combine("generated", "*.cs")}"]);

    [Benchmark]
    public long GeneratorAndAnalyzers() => Compile(Analyzers());

    private static string[] Analyzers() => [.. CompilerInputs.Analyzers.Select(path => $"-analyzer:{path}")];

    /// <summary>Runs the compiler, and returns the size of the assembly that it wrote.</summary>
    private long Compile(string[] options)
    {
        var start = new ProcessStartInfo("dotnet", [CompilerInputs.Compiler, "-noconfig", "@common.rsp", .. options])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var compiler = Process.Start(start)!;
        var output = compiler.StandardOutput.ReadToEnd();
        compiler.WaitForExit();
        return compiler.ExitCode is 0
            ? new FileInfo(Path.Combine(folder, "Models.dll")).Length
            : throw new InvalidOperationException(output);
    }
}
