using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>
/// Writes the oracle, which also holds everything private that ties the model to the runtime. That of a network only
/// evaluates: its cost is not M♮-convex in the elements, so it must not reach the solvers that take an <c>IOracle</c>.
/// </summary>
internal static class OracleWriter
{
    public const string Amounts = "global::System.ReadOnlySpan<long> amounts";

    public static void Write(CodeWriter code, ModelSpec model)
    {
        code.Summary("The model's cost function. Evaluating it allocates nothing.");
        var contract = model.IsNetwork ? "" : $" : {Services}IGeneratedOracle<{model.CostType}>";
        using var type = code.Block($"public readonly struct Oracle{contract}");
        AuditWriter.WriteBoundTags(code, model.Audit);
        WriteState(code, model);
        WriteContract(code, model);
        WriteFactories(code, model);
        BindWriter.Write(code, model);
        TermsWriter.Write(code, model);
    }

    private static void WriteState(CodeWriter code, ModelSpec model)
    {
        var kind = model.IsNetwork ? "Network" : "Laminar";
        var function = $"{Services}{kind}Function<{model.Names.Terms}, {model.CostType}> function";
        code.Line($"private readonly {function};");
        if (model.EvaluatesInline)
            code.Line($"private readonly {Services}ClearRanges ranges;");

        code.Gap();
        using var constructor = code.Block($"private Oracle({function})");
        code.Line("this.function = function;");
        if (model.EvaluatesInline)
            code.Line("ranges = function.CreateClearRanges();");
    }

    private static void WriteContract(CodeWriter code, ModelSpec model)
    {
        Forward("int ElementCount", "ElementCount");
        Forward("string NameOf(int element)", "NameOf(element)");
        Forward($"{Runtime}Bounds RangeOf(int element)", "RangeOf(element)");
        if (!model.IsNetwork)
        {
            code.Gap();
            code.Wrapped(
                $"{Runtime}IOracle<{model.CostType}> {Services}IGeneratedOracle<{model.CostType}>.Bound =>",
                "function;");
            Forward("void GetStart(global::System.Span<long> amounts)", "GetStart(amounts)");
        }

        if (model.EvaluatesInline)
            EvaluateWriter.Write(code, model);
        else
            Forward($"{model.CostType}? Evaluate({Amounts})", "Evaluate(amounts)");
        if (!model.IsNetwork)
            WriteTransitionCost(code, model);

        void Forward(string signature, string use)
        {
            code.InheritDoc(model.IsNetwork ? $"{Runtime}IOracle{{TCost}}.{use.Split('(')[0]}" : null);
            code.Wrapped($"public {signature} =>", $"function.{use};");
        }
    }

    private static void WriteTransitionCost(CodeWriter code, ModelSpec model)
    {
        code.InheritDoc();
        code.List(
            $"public {Runtime}CostChange<{model.CostType}>? TransitionCost(",
            [Amounts, $"{Runtime}Transition transition", "long units = 1"],
            ") =>");
        code.Indented("function.TransitionCost(amounts, transition, units);");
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
        var toOracle = model.IsNetwork ? "" : "function => new Oracle(function), ";
        code.Indented(
            "Bind(model, cancellationToken)",
            $"    .CreateProblem({toOracle}amounts => new Solution(amounts));");
    }
}
