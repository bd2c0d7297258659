using System.Runtime.CompilerServices;
using MConvex.Generator.Tests.Compiling;

namespace MConvex.Generator.Tests.Snapshots;

public class SnapshotTests
{
    [Theory]
    [InlineData("Staffing")]
    [InlineData("Campus")]
    public Task Generated(string model)
    {
        var compilation = TestCompiler.Compile("using System; using System.Collections.Generic;" + Samples.Read(model));

        return Verify(Build.Driver(compilation).RunGenerators(compilation)).UseFileName(model).DisableDiff();
    }

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();
}
