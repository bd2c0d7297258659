namespace MConvex.Package.Tests;

/// <summary>The package beside Razor, the MVVM Toolkit, serializers and the newest C#, all in one project.</summary>
[Collection(nameof(Workshop))]
public sealed class NeighbourTests(Workshop workshop)
{
    private const string Settings = """
        <PropertyGroup>
          <EnableConfigurationBindingGenerator>true</EnableConfigurationBindingGenerator>
          <NoWarn>SYSLIB1104</NoWarn>
          <WarningsNotAsErrors>MCX013</WarningsNotAsErrors>
        </PropertyGroup>
        <ItemGroup>
          <FrameworkReference Include="Microsoft.AspNetCore.App" />
          <PackageReference Include="CommunityToolkit.Mvvm" Version="8.4.2" />
          <PackageReference Include="Newtonsoft.Json" Version="13.0.4" />
        </ItemGroup>
        """;

    private const string Limits = "0..2=2 ..2=2 8..=8 ..=7 -9223372036854775808..9223372036854775807=7 ..3=3";

    [Fact]
    public void Nothing_is_lost_in_silence_with_analyzers_or_without()
    {
        var files = Directory.GetFiles(Repository.Case("sdk-project"))
            .Select(path => (Path.GetFileName(path), File.ReadAllText(path)));
        var project = workshop.NewProject("Neighbours", Settings + workshop.Reference("MConvex"), [.. files]);
        var projectFile = Path.Combine(project, "Neighbours.csproj");
        File.WriteAllText(projectFile, File.ReadAllText(projectFile).Replace("NET.Sdk", "NET.Sdk.Razor"));

        var build = Workshop.Run(project, "build").Output;
        var bareBuild = Workshop.Run(project, "build", "--no-restore", "-p:RunAnalyzers=false").Succeeded();
        var output = Workshop.Run(project, "run", "--no-build").Succeeded();

        Assert.Contains("error MCX028: The generator of 'Page' cannot see an attribute on 'Page.T'", build);
        Assert.Contains("error MCX028: The generator of 'Forwarded' cannot see", build);
        Assert.All([build, bareBuild], log => Assert.Matches("warning MCX013: 'Wages' .* against overflow", log));
        Assert.DoesNotContain("MCX012", build);
        Assert.DoesNotContain("'PartialProperty'", build);
        Assert.Equal(
            $$"""
            razor: InvalidModelException
            forwarded: InvalidModelException
            partial property: 24
            extension: 67
            sorted: 140
            System.Text.Json: {{Limits}}
            generated System.Text.Json: {{Limits}}
            Newtonsoft.Json: {{Limits}}
            configuration: {{Limits}}
            generated configuration: {{Limits}}
            written: {"Min":null,"Max":2}{"Min":null,"Max":2}
            solution: InvalidOperationException
            Newtonsoft solution: InvalidOperationException

            """,
            output);
    }
}
