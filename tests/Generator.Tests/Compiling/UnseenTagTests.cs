namespace MConvex.Generator.Tests.Compiling;

/// <summary>A tag that the generator cannot see fails the build or the solve.</summary>
public class UnseenTagTests
{
    private const string Elements =
        "[Element(0, 8)] public int A { get; set; } [Element(0, 8)] public int B { get; set; }";
    private const string Total = "[Total] public int T => 6;";
    private const string CostA = "[Cost(nameof(A))] protected static long CostA(int x) => 2L * x * x;";
    private const string CostB = "[Cost(nameof(B))] protected static long CostB(int x) => 1L * x * x;";
    private const string Whole = Elements + Total + CostA + CostB;
    private const string Model = "[LaminarConvex] public partial class";

    [Theory]
    [InlineData($"partial class Plan {{ {Total} }}", "Plan.T")]
    [InlineData("partial class Plan { [Cost(nameof(A))] static long CostA(long x) => x; }", "Plan.CostA")]
    [InlineData("partial class Plan : Base; public class Base { [Total] int T => 6; }", "Base.T")]
    public async Task A_tag_from_another_generator_is_refused(string output, string member)
    {
        var project = new Project($"{Model} Plan {{ {Elements} {CostA} {CostB} }}") { OtherOutput = output };

        Assert.StartsWith(
            $"MCX028: The generator of 'Plan' cannot see an attribute on '{member}'.",
            Assert.Single(await project.Faults()));
        AssertThrows(project with { RunAnalyzers = "false" }, member);
        AssertThrows(project with { RunAnalyzers = null }, member);
    }

    [Theory]
    [InlineData($"{Model} Plan {{ {CostA} }}", $"partial class Plan {{ {Elements} }}", "MCX002")]
    [InlineData($"{Model} Plan {{ {Whole} [Group(Max = Cap)] int G => B; }}",
        "partial class Plan { const int Cap = 2; }", "MCX028")]
    [InlineData($"{Model} Plan {{ {Whole} [Element(1, Cap)] public int C {{ get; set; }} }}",
        "partial class Plan { const int Cap = 2; }", "MCX028")]
    public async Task A_model_that_needs_the_output_of_another_generator_is_refused(
        string source, string output, string withoutAnalyzers)
    {
        var project = new Project(source) { OtherOutput = output };

        Assert.StartsWith("MCX028", Assert.Single(await project.Faults()));
        Assert.Contains(
            await (project with { RunAnalyzers = "false" }).Faults(),
            fault => fault.StartsWith(withoutAnalyzers, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_model_that_another_generator_marks_does_not_answer_for_its_base()
    {
        var project = new Project($"{Model} Base {{ {Elements} {CostA} {CostB} }}")
        {
            OtherOutput = $"{Model} Plan : Base {{ {Total} }}",
        };

        Assert.StartsWith("MCX028", Assert.Single(await project.Faults()));
        AssertThrows(project with { RunAnalyzers = "false" }, "Plan.T");
    }

    [Theory]
    [InlineData("")]
    [InlineData("false")]
    [InlineData(null)]
    public async Task An_invalid_model_does_not_answer_for_its_base(string? runAnalyzers)
    {
        var source = $"{Model} Base {{ {Whole} }} {Model} Plan : Base {{ [Group(Max = 2)] public int G => 2 * B; }}";

        Assert.StartsWith("MCX005", Assert.Single(await new Project(source) { RunAnalyzers = runAnalyzers }.Faults()));
    }

    [Fact]
    public async Task A_subclass_that_is_no_model_does_not_lose_its_tags_in_silence()
    {
        var project = new Project($$"""
            {{Model}} Base { {{Elements}} {{CostA}} {{CostB}} }
            public abstract class Between : Base { {{Total}} }
            public class Plan : Between;
            """);

        Assert.StartsWith("MCX027", Assert.Single(await project.Faults()));
        AssertThrows(project with { RunAnalyzers = "false" }, "Between.T");
    }

    [Theory]
    [InlineData("private")]
    [InlineData("internal")]
    [InlineData("private protected")]
    public async Task A_hidden_tag_of_a_base_in_another_assembly_is_refused(string access)
    {
        var source = $"public abstract class Base<TKey> {{ {Whole} "
            + $"[Cost(nameof(A))] {access} static long CostA(long x) => x; }}";
        var project = new Project($"{Model} Plan : Base<int>;") { Library = new(source) };

        Assert.Contains(
            "MCX025: 'Plan' cannot use the inherited 'Base.CostA': make it and the types in its signature protected",
            await project.Faults());
        AssertThrows(project with { Library = new(source, runsGenerator: false) }, "Base`1.CostA");
    }

    [Theory]
    [InlineData("global::MConvex.TotalAttribute")]
    [InlineData("Sum")]
    public async Task A_hidden_tag_is_found_however_it_is_spelled(string tag)
    {
        var source = $"using Sum = MConvex.TotalAttribute; public class Base {{ [{tag}] int T => 6; }}";
        var project = new Project($"{Model} Plan : Base {{ {Elements} }}") { Library = new(source) };

        Assert.Contains(
            await project.Faults(), fault => fault.Contains("the inherited 'Base.T'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("false")]
    public async Task A_base_in_another_assembly_whose_tags_are_visible_works(string runAnalyzers)
    {
        var project = new Project($"{Model} Plan : Base;")
        {
            Library = new($"public abstract class Base {{ {Whole} }} public class Base2 {{ [Total] int T => 1; }}"),
            RunAnalyzers = runAnalyzers,
            OtherOutput = "partial class Plan { public int Untagged => 1; }",
        };

        Assert.DoesNotContain(await project.Faults(), fault => !fault.StartsWith("MCX013", StringComparison.Ordinal));
        Assert.Equal(24, project.Minimize());
    }

    [Fact]
    public void Without_analyzers_a_trimmer_is_told_to_keep_what_is_audited()
    {
        var project = new Project($$"""
            public abstract class Base<TKey> { {{Whole}} }
            public partial class Outer<TKey> { {{Model}} Inner : Base<TKey>; }
            public class Plan : Outer<int>.Inner;
            """)
        {
            RunAnalyzers = "false",
        };

        Assert.Contains("typeof(global::Outer<>.Inner)", project.GeneratedCode());
        Assert.Equal(24, project.Minimize());
    }

    [Fact]
    public void An_ordinary_build_leaves_nothing_to_audit() =>
        Assert.DoesNotContain("TagAudit", new Project($"{Model} Plan {{ {Whole} }}").GeneratedCode());

    [Fact]
    public void Types_behind_an_extern_alias_are_named_through_it()
    {
        var project = new Project("""
            extern alias L;
            [LaminarConvex] partial class Plan
            {
                [Elements] public L::It[] S => [new("a", 1)];
                [Total] public int T => 4;
                [Cost(nameof(S))] static long C(L::It i, long x) => L::It.Scale * i.W * x * x;
                [GroupBy(nameof(S))] static (L::Kind, List<L::It>?) Key(L::It i) => default;
                [Avoid(nameof(S))] static L::Kind Rank(L::It i) => default;
            }
            """)
        {
            Library = new(
                "public record It(string Name, long W) { public static long Scale => 2; } public enum Kind { Plain }",
                alias: "L"),
        };

        Assert.Equal(32, project.Minimize());
    }

    private static void AssertThrows(Project project, string member) => Assert.Contains(
        $"would ignore an attribute on '{member}'",
        Assert.Throws<InvalidModelException>(() => project.Minimize()).Message);
}
