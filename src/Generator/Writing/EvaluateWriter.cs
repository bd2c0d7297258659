using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;

namespace MConvex.Generator.Writing;

/// <summary>
/// Writes <c>Evaluate</c> as straight-line code for a model whose elements all have names. Anything out of the
/// ordinary is left to the runtime, which knows what it means and how to report it.
/// </summary>
internal static class EvaluateWriter
{
    private const string General = "function.Evaluate(amounts)";

    public static void Write(CodeWriter code, ModelSpec model)
    {
        code.InheritDoc();
        using var method = code.Block($"public {model.CostType}? Evaluate({OracleWriter.Amounts})");
        var elementCount = model.Targets.Count(target => target.Kind is Role.Element);
        GiveUpIf(code, $"amounts.Length != {elementCount} || !ranges.Hold(amounts)");
        code.Gap();
        using (code.Block("try"))
        {
            foreach (var sum in model.Targets.Skip(elementCount))
                WriteSum(code, model, sum);
            code.Gap();
            WriteCost(code, model);
        }

        using (code.Block("catch (global::System.Exception)"))
        {
            code.Line("// The runtime says which member failed, and at what amount.");
            code.Line($"return {General};");
        }
    }

    private static void GiveUpIf(CodeWriter code, string condition)
    {
        code.Line($"if ({condition})");
        code.Indented($"return {General};");
    }

    private static string Amount(ModelSpec model, int target) =>
        model.Targets[target].Kind is Role.Element ? $"amounts[{target}]" : model.Targets[target].Local;

    private static void WriteSum(CodeWriter code, ModelSpec model, TargetSpec sum)
    {
        var canOverflow = sum.Parts.Any(part => model.Targets[part].Type is not MemberType.Int);
        var parts = sum.Parts.Select(part => Amount(model, part));
        code.List($"long {sum.Local} = {(canOverflow ? "checked" : "unchecked")}(", [.. parts], ");", " +");
        GiveUpIf(code, $"!ranges.Hold({sum.Number}, {sum.Local})");
    }

    private static void WriteCost(CodeWriter code, ModelSpec model)
    {
        if (model.LowestTerms.Any(term => term.Method.UsesModel))
            code.Line($"{model.Type.Name} model = function.Terms.Model;");
        code.Line($"{model.CostType} cost = 0;");
        foreach (var term in model.LowestTerms)
        {
            var call = term.Call(item: null, Amount(model, term.Target));
            code.Line(model.CostType is "long" ? $"cost = checked(cost + {call});" : $"cost += {call};");
        }

        code.Line(model.CostType is "double" ? $"return double.IsFinite(cost) ? cost : {General};" : "return cost;");
    }
}
