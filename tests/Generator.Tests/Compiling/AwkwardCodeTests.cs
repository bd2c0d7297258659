using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Generator.Tests.Compiling;

public class AwkwardCodeTests
{
    private const string Usings = "using System; using System.Collections.Generic; using MConvex;\n";
    private const string Front = "0:3 2:2 8:1 18:0 ";

    public static TheoryData<string> Forms => [.. AwkwardModels.All.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Compiles_without_a_warning_and_runs(string form) => AssertRuns(form, compilation => compilation);

    [Theory]
    [InlineData("generic items and keys")]
    [InlineData("key types less accessible than the model")]
    public void With_nullable_off(string form) => AssertRuns(form, compilation => compilation.WithOptions(compilation
        .Options.WithNullableContextOptions(NullableContextOptions.Disable)
        .WithSpecificDiagnosticOptions([new("CS8632", ReportDiagnostic.Suppress)])));

    // The generated file turns warnings off for the sake of odd models, which must not hide a fault in ordinary ones.
    [Theory]
    [InlineData("Staffing")]
    [InlineData("Clinics")]
    [InlineData("Battery")]
    [InlineData("Campus")]
    [InlineData("Roster")]
    [InlineData("Shipping")]
    [InlineData("Ward")]
    [InlineData("Pairing")]
    public void Generated_code_is_documented_and_has_no_warning_to_suppress(string model)
    {
        var options = TestCompiler.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose);
        var source = "using System; using System.Collections.Generic;\n"
            + "#pragma warning disable CS1591\n" + Snapshots.Samples.Read(model);
        var generated = Build.Generate(TestCompiler.Compile(options, source)).SyntaxTrees.Last().ToString();

        var exposed = TestCompiler.Compile(options, source, generated.Replace("#pragma warning disable", ""));

        Assert.DoesNotContain(exposed.GetDiagnostics(), found => found.Severity >= DiagnosticSeverity.Warning);
    }

    [Fact]
    public void Two_assemblies_that_share_their_internals_both_have_models()
    {
        var file = Usings + AwkwardModels.All["global namespace"].Files.Single();
        var shared = "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Models\")]";
        var library = Build.Generate(
            TestCompiler.Compile(shared, file.Replace("Plan", "Other")).WithAssemblyName("Library"));
        var user = "class User { long Least => new Other().Minimize().Cost; }";

        var compilation = TestCompiler.Compile(file, user, Probe(["new Plan()"]));

        Assert.Equal(Front, Build.Run<string>(compilation.AddReferences(library.ToMetadataReference())));
    }

    [Fact]
    public void The_culture_of_the_build_does_not_change_the_output()
    {
        var strange = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        strange.NumberFormat.NumberDecimalSeparator = ",";
        strange.NumberFormat.NegativeSign = "\u2212";

        var expected = GeneratedUnder(CultureInfo.InvariantCulture);

        Assert.Contains("-2", expected, StringComparison.Ordinal);
        Assert.Equal(expected, GeneratedUnder(strange));
        Assert.Equal(expected, GeneratedUnder(new CultureInfo("tr-TR")));
    }

    private static string GeneratedUnder(CultureInfo culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return Build.Generate(TestCompiler.Compile(Usings + Snapshots.Samples.Everything))
                .SyntaxTrees.Last().ToString();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    // Always with the oldest supported language, overflow checks on and no implicit usings.
    private static void AssertRuns(string form, Func<CSharpCompilation, CSharpCompilation> adjust)
    {
        var (models, files) = AwkwardModels.All[form];
        var compilation = TestCompiler.Compile(
            LanguageVersion.CSharp12, [.. files.Select(file => Usings + file), Probe(models)]);

        var fronts = Build.Run<string>(adjust(compilation.WithOptions(compilation.Options.WithOverflowChecks(true))));

        Assert.Equal(string.Concat(models.Select(_ => Front)), fronts);
    }

    private static string Probe(string[] models) => Usings + $$"""
        public static class Probe
        {
            public static string Run()
            {
                var text = "";
                {{string.Concat(models.Select(model => $$"""
                {
                    var model = {{model}};
                    foreach (var point in model.ParetoFront())
                        text += $"{point.Cost}:{point.Count} ";
                    model.Apply(model.Minimize().Solution);
                    model.CreateOracle();
                }
                """))}}
                return text;
            }
        }
        """;
}
