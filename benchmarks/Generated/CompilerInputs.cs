using System.Reflection;

namespace MConvex.Benchmarks.Generated;

/// <summary>Where the build of this project found the compiler and its inputs, as its project file records.</summary>
internal static class CompilerInputs
{
    public static string Compiler => Setting("Compiler");

    public static string[] Analyzers => Setting("Analyzers").Split('|');

    public static string[] References =>
        [.. Directory.GetFiles(Setting("References"), "*.dll"), typeof(Bounds).Assembly.Location];

    private static string Setting(string key) => typeof(CompilerInputs).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(setting => setting.Key == key).Value!;
}
