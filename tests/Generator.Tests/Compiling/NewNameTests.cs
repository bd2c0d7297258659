using MConvex.Analysis.Declarations;

namespace MConvex.Generator.Tests.Compiling;

/// <summary>Code that used a name before it was generated still compiles, and still means the same.</summary>
public class NewNameTests
{
    private static readonly string[] Names =
        [.. Enum.GetNames<GeneratedMember>().SkipWhile(name => name is not nameof(GeneratedMember.ParetoCorners))];

    [Theory]
    [InlineData("partial class Plan { public int NAME() => 7; }", "new Plan().NAME()")]
    [InlineData("partial class Plan { public int NAME => 7; }", "new Plan().NAME")]
    [InlineData("partial class Plan : Base; class Base { public int NAME() => 7; }", "new Plan().NAME()")]
    [InlineData("class Derived : Plan { public int NAME => 7; }", "new Derived().NAME")]
    [InlineData("static class More { public static int NAME(this Plan plan) => 7; }", "new Plan().NAME()")]
    [InlineData(
        "class NAME { public const int N = 7; } partial class Plan { public int N => NAME.N; }", "new Plan().N")]
    [InlineData(
        "using static Tools; static class Tools { public static int NAME() => 7; } "
            + "partial class Plan { public int N => NAME(); }",
        "new Plan().N")]
    public async Task The_user_keeps_the_name(string declarations, string use)
    {
        foreach (var name in Names)
        {
            var compilation = Compile(declarations.Replace("NAME", name), use.Replace("NAME", name));

            Assert.Equal(7, Build.Run<int>(compilation));
            Assert.Empty(await Build.Analyze(Build.Generate(compilation)));
        }
    }

    [Fact]
    public void An_unrelated_use_of_the_name_takes_nothing_away()
    {
        const string Declarations = """
            class ParetoCorners { public int CostCorners => 0; }
            partial class Plan { public int N => CostCorners().Count + this.ParetoCorners().Count; }
            """;

        Assert.Equal(3, Build.Run<int>(Compile(Declarations, "new Plan().N")));
    }

    private static Microsoft.CodeAnalysis.CSharp.CSharpCompilation Compile(string declarations, string use) =>
        TestCompiler.Compile(Build.ImplicitUsings, declarations, $$"""
            [LaminarConvex] partial class Plan
            {
                [Element(0, 3), Counted, Avoid(1)] public int A { get; set; }
                [Cost(nameof(A), Priority = 1)] static long Gain(int x) => -x;
                [Cost(nameof(A))] static long Pay(int x) => x;
            }

            public static class Probe { public static int Run() => {{use}}; }
            """);
}
