using MConvex.Analyzers.Declarations;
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
        using (code.Block("try"))
        {
            code.Line($"if (amounts.Length != {model.Targets.Count(target => target.Kind is Role.Element)})");
            code.Indented($"return {General};");
            code.Gap();
            foreach (var target in model.Targets)
                WriteAmount(code, model, target);
            code.Gap();
            WriteSum(code, model);
        }

        using (code.Block("catch (global::System.Exception)"))
        {
            code.Line("// The runtime says which member failed, and at what amount.");
            code.Line($"return {General};");
        }
    }

    private static void WriteAmount(CodeWriter code, ModelSpec model, TargetSpec target)
    {
        var amount = target.Local;
        if (target.Kind is Role.Element)
            code.Line($"long {amount} = amounts[{target.Number}];");
        else
            code.List($"long {amount} = checked(", [.. target.Parts.Select(part => model.Targets[part].Local)], ");", " +");

        var stated = target.Stated ?? new Interval(0, null);
        var (min, max) = target.BoundsField is { } field
            ? ($"{field}.Min", $"{field}.Max")
            : (Interval.Text(stated.Min), Interval.Text(stated.Max));
        var tests = new[] { (Sign: '<', End: min), (Sign: '>', End: max) }
            .Where(test => test.End.Length > 0)
            .Select(test => $"{amount} {test.Sign} {test.End}")
            .ToList();
        if (tests.Count > 0)
            code.Wrapped($"if ({string.Join(" || ", tests)})", "return null;");
    }

    private static void WriteSum(CodeWriter code, ModelSpec model)
    {
        if (model.Terms.Any(term => term.Method.UsesModel))
            code.Line($"{model.Type.Name} model = function.Terms.Model;");
        code.Line($"{model.CostType} cost = 0;");
        foreach (var term in model.Terms)
        {
            var call = term.Call(item: "", model.Targets[term.Target].Local);
            code.Line(model.CostType is "long" ? $"cost = checked(cost + {call});" : $"cost += {call};");
        }

        code.Line(model.CostType is "double" ? $"return double.IsFinite(cost) ? cost : {General};" : "return cost;");
    }
}
