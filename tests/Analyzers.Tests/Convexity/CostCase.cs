namespace MConvex.Analyzers.Tests.Convexity;

/// <summary>The body of a cost method in <c>x</c>, which may read a <see cref="Site"/> as <c>s</c>.</summary>
/// <param name="Type">The return type.</param>
/// <param name="Amount">The type of <c>x</c>.</param>
/// <param name="Range">
/// "3..9" for an element, "open" for a collection, or "bounds" for one with bounds from data.
/// </param>
/// <param name="Body">An expression or a block, which other members may follow.</param>
internal sealed record CostCase(string Type, string Amount, string Range, string Body)
{
    public (long Min, long Max)? Declared =>
        Range.Split("..") is [var min, var max] ? (long.Parse(min, null), long.Parse(max, null)) : null;

    public bool UsesFloat =>
        Body.Contains("f *", StringComparison.Ordinal) || Body.Contains("float", StringComparison.Ordinal)
        || Body.Contains("MathF", StringComparison.Ordinal);

    /// <summary>Members of a class that derives from the one with the cost, and is then the model.</summary>
    public string? Derived { get; init; }

    public string Model(string name)
    {
        var target = Declared is var (min, max)
            ? $"[Element({min}, {max})] public {Amount} X {{ get; set; }} public Site s = new();"
            : "[Elements] public Site[] X { get; set; } = [];";
        var bounds = Range == "bounds" ? "[Bounds(nameof(X))] public Bounds Limits(Site s) => new(0, s.Cap);" : "";
        var body = Body.StartsWith('{') ? Body : $"=> {Body}{(Body.EndsWith(';') ? "" : ";")}";
        var header = Derived is null
            ? $"[LaminarConvex] public partial class {name}"
            : $"[LaminarConvex] public partial class {name} : {name}Base {{ {Derived} }} public class {name}Base";
        return $$"""
            {{header}}
            {
                {{target}} {{bounds}}
                [Cost(nameof(X))] public {{Type}} F({{(Declared is null ? "Site s, " : "")}}{{Amount}} x) {{body}}
            }
            """;
    }

    public override string ToString() => $"{Type} F({Amount} x) on {Range}: {Body} {Derived}";
}
