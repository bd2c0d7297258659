using MConvex.Generator.Core;
using MConvex.Generator.Specs;

namespace MConvex.Generator.Writing;

/// <summary>
/// Writes what the proofs of the costs leave to run time, as methods in which the user's names resolve.
/// </summary>
internal static class DataChecksWriter
{
    public static void Write(CodeWriter code, ModelSpec model)
    {
        var names = model.Names.Checks;
        foreach (var term in model.Terms)
        {
            var indices = new[] { names.Index, names.Column }.Take(term.Method.IndexCount);
            var parameters = (term.ItemType is null ? "" : $"{term.ItemType} {names.Item}, ")
                + string.Concat(indices.Select(name => $"int {name}, "))
                + $"long {names.Min}, long {names.Max}";
            if (term.ConditionMethod is not null)
                WriteConditions(code, term, parameters);
            if (term.FitsMethod is not null)
            {
                code.Summary($"Whether no integer arithmetic in <c>{term.Method.Name}</c> wraps on a range.");
                code.Wrapped($"private bool {term.FitsMethod}({parameters}) =>", $"{term.FitsCode};");
            }
        }
    }

    private static void WriteConditions(CodeWriter code, TermSpec term, string parameters)
    {
        code.Summary($"What the data lacks for <c>{term.Method.Name}</c> to be convex on a range, if anything.");
        using var body = code.Block($"private string? {term.ConditionMethod}({parameters})");
        foreach (var condition in term.Conditions)
        {
            code.Line($"if (!({condition.Code}))");
            code.Indented($"return {Spelling.Literal(condition.Requirement)};");
        }

        code.Line("return null;");
    }
}
