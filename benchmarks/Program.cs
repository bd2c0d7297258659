using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

// The JIT takes some seconds to settle on a solve.
var job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(15).WithIterationCount(5).AsDefault();
var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default);
var reports = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config)
    .SelectMany(summary => summary.Reports);

// A benchmark whose answer differs from its peer's throws in its setup, and BenchmarkDotNet alone would still exit 0.
return reports.All(report => report.Success) ? 0 : 1;
