using System.Reflection;

namespace MConvex.Analyzers.Tests;

public class CompilerVersionTests
{
    // A compiler refuses to load an analyzer that was built against a newer one.
    [Theory]
    [InlineData("MConvex.Analysis")]
    [InlineData("MConvex.Analyzers")]
    [InlineData("MConvex.Generator")]
    [InlineData("MConvex.CodeFixes")]
    public void The_compiler_of_the_first_NET_8_SDK_can_load(string assembly) => Assert.Equal(
        new Version(4, 8, 0, 0),
        Assembly.Load(assembly).GetReferencedAssemblies()
            .Single(name => name.Name is "Microsoft.CodeAnalysis").Version);
}
