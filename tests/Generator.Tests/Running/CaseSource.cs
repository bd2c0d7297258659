using System.Text.Json.Nodes;

namespace MConvex.Generator.Tests.Running;

/// <summary>The C# that a user would write for the cases, and a probe that solves any of them.</summary>
internal static class CaseSource
{
    public static string Write(IReadOnlyList<JsonNode> cases) => $$"""
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using MConvex;

        {{string.Concat(cases.Select(Model))}}

        public static class Probe
        {
            public static IEnumerable<(long, long[], long[])> Run(int line, string member, Algorithm algorithm) =>
                line switch
            {
                {{string.Concat(cases.Select((_, line) =>
                    $"{line} => new Case{line}().Run(member, new() {{ Algorithm = algorithm }}),"))}}
                _ => throw new ArgumentOutOfRangeException(nameof(line)),
            };
        }
        """;

    private static string Model(JsonNode model, int line)
    {
        var (elements, groups, total) = (model["elements"]!.AsArray(), model["groups"]!.AsArray(), model["total"]!);
        return $$"""
            [LaminarConvex] public partial class Case{{line}}
            {
                {{string.Concat(elements.Select(element => Element(element!)))}}
                {{string.Concat(groups.Select(group => Group(group!)))}}
                [Total] public Bounds Sum => new({{total["min"]}}, {{total["max"]}});
                {{Cost("Sum", total)}}

                public IEnumerable<(long, long[], long[])> Run(string member, SolveOptions options) => member switch
                {
                    nameof(ParetoFront) =>
                        ParetoFront(options).Select(p => (p.Cost, new[] { p.Count }, Read(p.Solution))),
                    nameof(LexicographicFront) =>
                        LexicographicFront(options).Select(p => (p.Cost, p.Counts.ToArray(), Read(p.Solution))),
                    _ => new[] { Minimize(options) }.Select(p => (p.Cost, new long[0], Read(p.Solution))),
                };

                static long[] Read(Solution s) =>
                    [{{string.Join(", ", elements.Select(element => $"s.{element!["name"]}"))}}];
            }

            """;
    }

    private static string Element(JsonNode element) =>
        $"[Element({element["min"]}, {element["max"]})]"
        + ((bool)element["counted"]! ? "[Counted]" : "")
        + (element["rank"] is { } rank ? $"[Avoid({rank})]" : "")
        + $" public int {element["name"]} {{ get; set; }} {Cost((string)element["name"]!, element)}";

    private static string Group(JsonNode group) =>
        $"[Group(Min = {group["min"]}, Max = {group["max"]})] public int {group["name"]} => "
        + $"{string.Join(" + ", group["members"]!.AsArray())}; {Cost((string)group["name"]!, group)}";

    private static string Cost(string name, JsonNode part)
    {
        var c = part["cost"]!;
        return $"[Cost(nameof({name}))] static long {name}Cost(long x) => "
            + $"{c[0]} * x * x + {c[1]} * x + {c[2]} * Math.Abs(x - {c[3]});\n";
    }
}
