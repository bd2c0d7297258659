using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes the public methods of a model. Those that solve bind the data afresh, and forward.</summary>
internal sealed class MembersWriter(CodeWriter code, ModelSpec model)
{
    private const string Count = "<paramref name=\"count\"/>";

    public void Write()
    {
        foreach (var member in model.Members)
        {
            if (member is GeneratedMember.Apply)
                WriteApply();
            else if (member is GeneratedMember.CreateOracle)
                WriteCreateOracle();
            else
                Array.ForEach(Overloads(member), overload => WriteForwarding(member, overload));
        }
    }

    private Overload[] Overloads(GeneratedMember member) => member switch
    {
        GeneratedMember.Minimize => [new("Finds the cheapest solution.", Result("Minimum"))],
        GeneratedMember.ParetoFront => [new(
            "Finds the whole trade-off between the cost and the count, cheapest point first.", Result("ParetoFront"))],
        GeneratedMember.StreamParetoFront => [new(
            "The points of the Pareto front one at a time, however many there are.", Stream("ParetoPoint"))],
        GeneratedMember.CheapestWithCount => [new(
            $"Finds the cheapest solution whose count is exactly {Count}.",
            Result("CountedMinimum"), new Parameter("long", "count"))],
        GeneratedMember.CheapestWithCountAtMost => [new(
            $"Finds the cheapest solution whose count is at most {Count}.",
            Result("CountedMinimum"), new Parameter("long", "count"))],
        GeneratedMember.LeastCountWithin => [new(
            "Finds the solution with the least count whose cost is at most <paramref name=\"budget\"/>.",
            Result("CountedMinimum"), new Parameter(model.CostType, "budget"))],
        GeneratedMember.LexicographicFront => [new(
            "Finds the whole trade-off between the cost and the ranked counts, cheapest point first.",
            Result("LexicographicFront"))],
        GeneratedMember.StreamLexicographicFront => [new(
            "The points of the lexicographic front one at a time, however many there are.",
            Stream("LexicographicPoint"))],
        GeneratedMember.CheapestWithCountsAtMost => [new(
            "Finds the cheapest solution whose counts are lexicographically at most <paramref name=\"counts\"/>.",
            Result("LexicographicMinimum"), new Parameter($"{Collections}IReadOnlyList<long>", "counts"))],
        GeneratedMember.CheapestWithLeastCounts => [new(
            "Finds the far end of the lexicographic front, without walking it.", Result("LexicographicMinimum"))],
        GeneratedMember.ParetoCorners => [new(
            "Finds the two ends of the Pareto front, and the points where the price of a counted unit changes.",
            Result("ParetoFront"))],
        GeneratedMember.CostCorners => [new(
            "Finds the corners of the trade-off between the two lowest priorities, least cost first.",
            Result("CostFront"))],
        GeneratedMember.Explain => [new(
            "Says which elements tie, which limits bind and what more room would save, and the next cheapest change.",
            $"{Runtime}Explanation<{model.CostType}>", new Parameter(Result("Minimum"), "minimum"))],
        GeneratedMember.Verify => [.. Verifications()],
        _ => throw new ArgumentOutOfRangeException(nameof(member), member, "No signature is listed for this member."),
    };

    private IEnumerable<Overload> Verifications()
    {
        yield return new(
            "Confirms from the optimality conditions that a minimum is one.",
            Runtime + "Verification", new Parameter(Result("Minimum"), "minimum"));
        if (model.Members.Contains(GeneratedMember.ParetoFront))
        {
            yield return new(
                "Confirms from the optimality conditions that points are the whole Pareto front.",
                Runtime + "Verification", new Parameter(Stream("ParetoPoint"), "front"));
        }

        if (model.Members.Contains(GeneratedMember.LexicographicFront))
        {
            yield return new(
                "Confirms from the optimality conditions that points are the whole lexicographic front.",
                Runtime + "Verification", new Parameter(Stream("LexicographicPoint"), "front"));
        }
    }

    private string Result(string type) => $"{Runtime}{type}<{model.CostType}, Solution>";

    private string Stream(string type) => $"{Collections}IEnumerable<{Result(type)}>";

    private void WriteForwarding(GeneratedMember member, Overload overload)
    {
        string[] parameters =
        [
            .. overload.Parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"),
            $"{Runtime}SolveOptions? options = null",
            $"{Spelling.CancellationToken} cancellationToken = default",
        ];
        var arguments = string.Concat(overload.Parameters.Select(parameter => parameter.Name + ", ")) + "options";
        code.Summary(overload.Summary);
        code.List($"public {overload.Result} {member}(", parameters, ") =>");
        code.Indented($"Oracle.CreateProblem(this, cancellationToken).{member}({arguments}, cancellationToken);");
    }

    private void WriteApply()
    {
        code.Summary("Writes a solution into the elements that can be set. Solving alone never changes the model.");
        using var body = code.Block("public void Apply(Solution solution)");
        var assignments = model.Targets.Select(target => target.Assignment).OfType<string>();
        foreach (var line in assignments.DefaultIfEmpty("// No element of this model can be set."))
            code.Line(line);
    }

    private void WriteCreateOracle()
    {
        var use = model.IsNetwork ? "" : ", for the solvers that take any oracle";
        code.Summary($"Reads the model's data and returns its cost function{use}.");
        code.Line("public Oracle CreateOracle() => Oracle.Create(this);");
    }

    /// <summary>A method that <c>Problem</c> also has, with the parameters that come before its options.</summary>
    private sealed record Overload(string Summary, string Result, params Parameter[] Parameters);

    private sealed record Parameter(string Type, string Name);
}
