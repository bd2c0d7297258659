using MConvex.Analyzers.Declarations;
using MConvex.Generator.Specs;
using static MConvex.Generator.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>
/// Writes the members that a model shares with <c>Problem</c>. Each binds the data afresh and forwards.
/// </summary>
internal static class SolvingMembersWriter
{
    public static void Write(CodeWriter code, ModelSpec model)
    {
        var (minimum, single) = (Result("Minimum"), Result("CountedMinimum"));
        var points = $"{Collections}IEnumerable<{Result("ParetoPoint")}>";

        Forward("Finds the cheapest solution.", minimum, "Minimize");
        if (model.Has(Role.Counted))
        {
            Forward(
                "Finds the whole trade-off between the cost and the count, cheapest point first.",
                Result("ParetoFront"), "ParetoFront");
            Forward(
                "The points of the Pareto front one at a time, however many there are.", points, "StreamParetoFront");
            Forward(
                "Finds the cheapest solution whose count is exactly <paramref name=\"count\"/>.",
                single, "CheapestWithCount", ("long", "count"));
            Forward(
                "Finds the cheapest solution whose count is at most <paramref name=\"count\"/>.",
                single, "CheapestWithCountAtMost", ("long", "count"));
            Forward(
                "Finds the solution with the least count whose cost is at most <paramref name=\"budget\"/>.",
                single, "LeastCountWithin", (model.CostType, "budget"));
        }

        if (model.Has(Role.Avoid))
        {
            Forward(
                "Finds the whole trade-off between the cost and the ranked counts, cheapest point first.",
                Result("LexicographicFront"), "LexicographicFront");
            Forward(
                "The points of the lexicographic front one at a time, however many there are.",
                $"{Collections}IEnumerable<{Result("LexicographicPoint")}>", "StreamLexicographicFront");
        }

        const string Verification = Runtime + "Verification";
        Forward(
            "Confirms from the optimality conditions that a minimum is one.",
            Verification, "Verify", (minimum, "minimum"));
        if (model.Has(Role.Counted))
        {
            Forward(
                "Confirms from the optimality conditions that points are the whole Pareto front.",
                Verification, "Verify", (points, "front"));
        }

        string Result(string type) => $"{Runtime}{type}<{model.CostType}, Solution>";

        void Forward(string summary, string result, string name, params (string Type, string Name)[] own)
        {
            string[] parameters =
            [
                .. own.Select(parameter => $"{parameter.Type} {parameter.Name}"),
                $"{Runtime}SolveOptions? options = null",
                $"{Spelling.CancellationToken} cancellationToken = default",
            ];
            var arguments = string.Concat(own.Select(parameter => parameter.Name + ", ")) + "options";
            code.Summary(summary);
            code.List($"public {result} {name}(", parameters, ") =>");
            code.Indented($"Oracle.CreateProblem(this, cancellationToken).{name}({arguments}, cancellationToken);");
        }
    }
}
