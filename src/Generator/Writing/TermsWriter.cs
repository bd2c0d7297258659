using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes the struct through which the runtime calls the cost methods, with no delegate in between.</summary>
internal static class TermsWriter
{
    // Beyond this many terms, copying the switch into each caller costs more than the call.
    private const int MostInlined = 8;

    private const string Compiler = "global::System.Runtime.CompilerServices.";
    private const string RangeParameters = "(int term, int item, long min, long max)";

    /// <summary>What the struct holds: the model if any term needs it, and the items that terms take.</summary>
    public static IEnumerable<(string Type, string Name)> State(ModelSpec model)
    {
        if (model.Terms.Any(term => term.UsesModel))
            yield return (model.Type.Name, "model");
        foreach (var target in model.Targets.Where(target => model.TermsOf(target).Any(term => term.Method.TakesItem)))
            yield return (BindWriter.TypeOf(target), target.Local);
    }

    public static void Write(CodeWriter code, ModelSpec model)
    {
        code.Gap();
        code.List(
            $"private readonly struct {model.Names.Terms}(",
            [.. State(model).Select(part => $"{part.Type} {part.Name}")],
            $") : {Services}ITerms<{model.CostType}>");
        using var type = code.Block();
        if (model.EvaluatesInline && model.Terms.Any(term => term.Method.UsesModel))
            code.Line($"public {model.Type.Name} Model => model;");

        code.Gap();
        if (model.Terms.Count <= MostInlined)
            code.Line($"[{Compiler}MethodImpl({Compiler}MethodImplOptions.AggressiveInlining)]");
        var costs = model.Terms.Select(term => term.Call(Item(term), "amount")).ToList();
        var signature = $"{model.CostType} Cost(int term, int item, long amount)";
        Switch(code, signature, costs.Take(costs.Count - 1), otherwise: costs.LastOrDefault() ?? "0");
        code.Gap();
        Switch(code, $"string? BrokenCondition{RangeParameters}", Checks(term => term.ConditionMethod), "null");
        code.Gap();
        Switch(code, $"bool Fits{RangeParameters}", Checks(term => term.FitsMethod), "true");

        ItemSpec Item(TermSpec term) => ItemSpec.WhileSolving(model.Targets[term.Target]);

        IEnumerable<string?> Checks(Func<TermSpec, string?> method) => model.Terms.Select(term =>
            method(term) is { } name ? $"model.{name}({ItemArguments(term)}min, max)" : null);

        string ItemArguments(TermSpec term) =>
            term.Method.TakesItem ? Item(term).Arguments(term.Method.IndexCount) + ", " : "";
    }

    private static void Switch(CodeWriter code, string signature, IEnumerable<string?> byTerm, string otherwise)
    {
        var arms = byTerm.Select((value, term) => value is null ? null : $"{term} => {value},")
            .OfType<string>().ToList();
        if (arms.Count is 0)
        {
            code.Wrapped($"public {signature} =>", $"{otherwise};");
            return;
        }

        code.Line($"public {signature} => term switch");
        code.Line("{");
        code.Indented([.. arms, $"_ => {otherwise},"]);
        code.Line("};");
    }
}
