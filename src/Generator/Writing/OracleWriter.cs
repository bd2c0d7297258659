using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes the oracle, which also holds everything private that ties the model to the runtime.</summary>
internal static class OracleWriter
{
    public const string Amounts = "global::System.ReadOnlySpan<long> amounts";

    public static void Write(CodeWriter code, ModelSpec model)
    {
        code.Summary("The model's cost function. Evaluating it allocates nothing.");
        using var type = code.Block($"public readonly struct Oracle : {Runtime}IOracle<{model.CostType}>");
        AuditWriter.WriteBoundTags(code, model.Audit);
        WriteState(code, model);
        WriteContract(code, model);
        WriteFactories(code, model);
        BindWriter.Write(code, model);
        TermsWriter.Write(code, model);
    }

    private static void WriteState(CodeWriter code, ModelSpec model)
    {
        var function = $"{Services}LaminarFunction<{model.Names.Terms}, {model.CostType}> function";
        code.Line($"private readonly {function};");
        if (model.HasOnlyNamedElements)
            code.Line($"private readonly {Services}ClearRanges ranges;");

        code.Gap();
        using var constructor = code.Block($"private Oracle({function})");
        code.Line("this.function = function;");
        if (model.HasOnlyNamedElements)
            code.Line("ranges = function.CreateClearRanges();");
    }

    private static void WriteContract(CodeWriter code, ModelSpec model)
    {
        Forward("int ElementCount", "ElementCount");
        Forward("string NameOf(int element)", "NameOf(element)");
        Forward($"{Runtime}Bounds RangeOf(int element)", "RangeOf(element)");
        Forward("void GetStart(global::System.Span<long> amounts)", "GetStart(amounts)");
        if (model.HasOnlyNamedElements)
            EvaluateWriter.Write(code, model);
        else
            Forward($"{model.CostType}? Evaluate({Amounts})", "Evaluate(amounts)");

        code.InheritDoc();
        code.List(
            $"public {Runtime}CostChange<{model.CostType}>? TransitionCost(",
            [Amounts, $"{Runtime}Transition transition", "long units = 1"],
            ") =>");
        code.Indented("function.TransitionCost(amounts, transition, units);");

        void Forward(string signature, string use)
        {
            code.InheritDoc();
            code.Wrapped($"public {signature} =>", $"function.{use};");
        }
    }

    private static void WriteFactories(CodeWriter code, ModelSpec model)
    {
        code.Gap();
        code.Wrapped(
            $"internal static Oracle Create({model.Type.Name} model) =>",
            "new(Bind(model, default).CreateFunction());");
        code.Gap();
        code.List(
            $"internal static {Runtime}Problem<{model.CostType}, Solution> CreateProblem(",
            BindWriter.Parameters(model),
            ") =>");
        code.Indented(
            "Bind(model, cancellationToken)",
            "    .CreateProblem(function => new Oracle(function), amounts => new Solution(amounts));");
    }
}
