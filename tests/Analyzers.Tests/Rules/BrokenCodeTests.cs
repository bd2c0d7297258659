using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analyzers.Tests.Rules;

/// <summary>Whatever is typed, nothing crashes, and a model gets either its members or an error.</summary>
public class BrokenCodeTests
{
    private const string Valid = """
        namespace Shop;
        public record Site(string? State, long Rate);
        public abstract class Base { [Element(0, 3), Avoid(2)] private int Spare { get; set; } }
        public partial class Outer<T>
        {
            [LaminarConvex]
            public partial record struct Small([property: Element(-1, 1)] int X);
        }
        [LaminarConvex]
        public partial class Plan(IReadOnlyList<Site> sites) : Base
        {
            [Element(0, 8)] public int A { get; set; }
            [Element, Counted] public long B;
            [Group(Min = 1, Max = 11)] public long G => A + B;
            [Elements] public IReadOnlyList<Site> Sites { get; } = sites;
            [Total] public int Staff { get; init; } = 14;
            [GroupBy(nameof(Sites))] static string? State(Site site) => site.State;
            [GroupBy(nameof(State))] static char Initial(string state) => state[0];
            [RunningTotal(nameof(Sites))] static Bounds Stock(Site site) => Bounds.AtMost(9);
            [Bounds(nameof(State))] Bounds Licences(string state) => new(0, Staff);
            [Avoid(nameof(Sites))] static int? Rank(Site site) => null;
            [Cost(nameof(A)), Cost(nameof(G))] static long Pay(int x) => 60L * x + 3L * x * x;
            [Cost(nameof(Sites))] decimal Rent(Site site, long x) => site.Rate * x * x;
        }
        """;

    private static readonly SyntaxToken[] Tokens = [.. CSharpSyntaxTree.ParseText(Valid).GetRoot().DescendantTokens()];

    [Fact]
    public Task The_starting_point_is_valid() => RuleCheck.AssertValid(Valid);

    [Fact]
    public async Task A_model_cut_off_while_it_is_typed()
    {
        for (var index = 0; index < Tokens.Length; index += 7)
            await Check(Valid[..Tokens[index].Span.End]);
    }

    [Fact]
    public async Task A_model_with_a_token_dropped_doubled_or_replaced()
    {
        var random = new Random(4);
        for (var round = 0; round < 100; round++)
        {
            var token = Tokens[random.Next(Tokens.Length)];
            var sameKind = Tokens.Where(other => other.RawKind == token.RawKind).ToArray();
            var replacement = random.Next(5) switch
            {
                0 => "",
                1 => $"{token.Text} {token.Text}",
                2 => Tokens[random.Next(Tokens.Length)].Text,
                _ => sameKind[random.Next(sameKind.Length)].Text,
            };
            await Check($"{Valid[..token.SpanStart]} {replacement} {Valid[token.Span.End..]}");
        }
    }

    private static async Task Check(string source)
    {
        var compilation = TestCompiler.Compile(source, RuleCheck.Usings);
        var analysis = await RuleCheck.Of(compilation);
        if (compilation.GetDiagnostics().Any(found => found.Severity is DiagnosticSeverity.Error))
            return;

        // Code that is valid C# must not fail inside what was generated for it, nor lose its members silently.
        Assert.True(!analysis.InGeneratedCode.Any(), $"{analysis.InGeneratedCode.FirstOrDefault()}\n{source}");
        var models = source.Split("LaminarConvex").Length - 1;
        var generated = analysis.Generator.GeneratedSources
            .Count(file => file.HintName.EndsWith(GeneratedNames.FileSuffix, StringComparison.Ordinal));
        Assert.True(generated == models || analysis.Faults.Any(), source);
    }
}
