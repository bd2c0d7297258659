using System.Globalization;
using System.Text.RegularExpressions;
using MConvex.Generator.Tests.Compiling;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Tests.Running;

/// <summary>Runs the programs in <c>tests/Cases/programs</c>, whose costs may mislead a prover or a check.</summary>
public partial class WholeProgramTests
{
    // Stands in for the real console, which other tests share.
    private const string Console = """
        public static class Console
        {
            public static string Text = "";
            public static void WriteLine(FormattableString line) => Text += FormattableString.Invariant(line) + "\n";
        }
        """;

    [Theory]
    [InlineData("clone-mcx016", 0)]
    [InlineData("ebo-tail", 1e-12)]
    [InlineData("erlang-bounds", 1e-9)]
    [InlineData("float-steps", 4)]
    [InlineData("lambda", 1e-9)]
    [InlineData("logistic-wide", 1e-9)]
    [InlineData("slow-build", 0)]
    [InlineData("span-sort", 0)]
    public async Task A_convex_cost_builds_and_matches_brute_force(string program, double rounding)
    {
        var generated = Generate(program);
        Assert.Empty(await Errors(generated));
        Assert.InRange(generated.SyntaxTrees.Last().Length, 1, 20_000);

        var costs = PrintedCost().Matches(Run(generated))
            .Select(line => double.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture))
            .ToList();

        Assert.Equal(2, costs.Count);
        Assert.Equal(costs[0], costs[1], rounding);
    }

    [Theory]
    [InlineData("erlang-noise")]
    [InlineData("hidden-member")]
    [InlineData("mathf-sqrt")]
    [InlineData("span-helper")]
    public void Any_other_is_refused_even_without_analyzers(string program) =>
        Assert.Contains("not convex", Assert.Throws<InvalidModelException>(() => Run(Generate(program))).Message);

    [Fact]
    public void An_infinity_that_comes_from_overflow_forbids_no_amount() =>
        Assert.Throws<OverflowException>(() => Run(Generate("exp-overflow")));

    [Fact]
    public void Vouching_for_one_cost_does_not_refuse_another() =>
        Assert.StartsWith("100 points", Run(Generate("vouch-throws")));

    private static Compilation Generate(string program)
    {
        var source = File.ReadAllText(Repository.Case($"programs/{program}.cs"));
        var compilation = TestCompiler.Compile(source.Replace("using MConvex;", ""), Build.ImplicitUsings, Console);
        var options = compilation.Options.WithOutputKind(OutputKind.ConsoleApplication);
        return Build.Generate(compilation.WithOptions(options));
    }

    private static async Task<IEnumerable<Diagnostic>> Errors(Compilation generated) =>
        (await Build.Analyze(generated)).Where(found => found.Id is not "MCX013");

    private static string Run(Compilation generated)
    {
        var assembly = TestCompiler.Load(generated);
        assembly.EntryPoint!.CreateDelegate<Action<string[]>>()([]);
        return (string)assembly.GetType("Console")!.GetField("Text")!.GetValue(null)!;
    }

    [GeneratedRegex(@": +(\S+) at ")]
    private static partial Regex PrintedCost();
}
