using System.Text.RegularExpressions;
using MConvex.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MConvex.Analyzers.Tests.Rules;

/// <summary>Holds docs/diagnostics.md to the catalogue, and compiles its examples.</summary>
public partial class DiagnosticsPageTests
{
    private const string OtherGenerator = "// Written by another generator:";

    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md"));

    private static readonly DiagnosticDescriptor[] Catalogue =
    [
        .. typeof(Diagnostics).GetFields()
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .OrderBy(rule => rule.Id, StringComparer.Ordinal),
    ];

    public static TheoryData<string> Ids => [.. Catalogue.Select(rule => rule.Id)];

    [Fact]
    public void The_index_lists_the_catalogue()
    {
        var expected = Catalogue.Select(rule =>
            $"| [{rule.Id}](#{rule.Id.ToLowerInvariant()}) | {rule.DefaultSeverity} | {rule.Title} |");

        Assert.Equal(expected, IndexRow().Matches(Page).Select(row => row.Value));
    }

    [Fact]
    public void The_sections_are_those_of_the_catalogue()
    {
        var expected = Catalogue.Select(rule => $"{rule.Id} {rule.Title}");

        Assert.Equal(
            expected, Section().Matches(Page).Select(found => $"{found.Groups["id"]} {found.Groups["title"]}"));
    }

    [Fact]
    public void Every_rule_has_an_analyzer() => Assert.Equal(
        Catalogue.Select(rule => rule.Id),
        RuleCheck.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Select(rule => rule.Id).Order());

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_bad_example_breaks_its_rule_and_the_good_one_builds(string id)
    {
        var section = Section().Matches(Page).Single(found => found.Groups["id"].Value == id);

        var bad = await Analyze(section.Groups["bad"].Value);
        Assert.Contains(bad.Reported, found => found.Id == id);
        Assert.All(bad.Faults, found => Assert.Equal(id, found.Id));
        Assert.Empty(bad.Compiler);

        var good = await Analyze(section.Groups["good"].Value);
        Assert.DoesNotContain(good.Reported, found => found.Id == id);
        Assert.Empty(good.Faults.Concat(good.Compiler));
        Assert.Single(good.Generator.GeneratedSources);
    }

    private static Task<RuleCheck> Analyze(string example)
    {
        var version = LanguageVersion.Latest;
        if (LanguageSetting().Match(example) is { Success: true } setting)
            Assert.True(LanguageVersionFacts.TryParse(setting.Groups[1].Value, out version));
        var files = example.Split(OtherGenerator).Select(part => "using MConvex;\n" + part).ToList();
        return RuleCheck.Of(TestCompiler.Compile(version, files[0]), files.ElementAtOrDefault(1));
    }

    [GeneratedRegex(@"^\| \[MCX[^|]+\|[^|]+\|[^|]+\|", RegexOptions.Multiline)]
    private static partial Regex IndexRow();

    [GeneratedRegex(
        @"## (?<id>MCX\d+)\n\n\*\*(?<title>.+?)\.\*\*.+?"
            + @"Bad:\n\n```csharp\n(?<bad>.+?)```\n\nGood:\n\n```csharp\n(?<good>.+?)```",
        RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex("<LangVersion>(.+)</LangVersion>")]
    private static partial Regex LanguageSetting();
}
