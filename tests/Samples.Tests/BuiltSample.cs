using System.Diagnostics;

namespace MConvex.Samples.Tests;

internal static class BuiltSample
{
    /// <summary>Runs the sample in <c>samples/{name}</c> as its own process.</summary>
    public static Outcome Run(string name, params string[] arguments) => Dotnet.Run(
        new ProcessStartInfo(Dotnet.Host, [Path.Combine(AppContext.BaseDirectory, name + ".dll"), .. arguments]));
}
