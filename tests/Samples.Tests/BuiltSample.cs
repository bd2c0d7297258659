using System.Diagnostics;

namespace MConvex.Samples.Tests;

internal static class BuiltSample
{
    /// <summary>Runs the sample in <c>samples/{name}</c> as its own process.</summary>
    public static Outcome Run(string name, params string[] arguments) => Dotnet.Run(
        new ProcessStartInfo(Dotnet.Host, [Path.Combine(AppContext.BaseDirectory, name + ".dll"), .. arguments]));

    /// <summary>The path of one of a sample's own files.</summary>
    public static string PathOf(string name, string file) => Path.Combine(Repository.Root, "samples", name, file);
}
