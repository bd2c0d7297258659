using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes the view that gives an allocation the user's names and types.</summary>
internal static class SolutionWriter
{
    private const string Diagnostics = "global::System.Diagnostics.";

    public static void Write(CodeWriter code, ModelSpec model)
    {
        var amounts = model.Names.Amounts;
        code.Summary("An amount for each part of the model. Two solutions with the same amounts are equal.");
        code.Line($"[{Diagnostics}DebuggerDisplay(\"{{ToString(),nq}}\")]");
        using var type = code.Block("public readonly record struct Solution");
        code.Line($"[{Diagnostics}DebuggerBrowsable({Diagnostics}DebuggerBrowsableState.Never)]");
        code.Line($"private readonly {Runtime}Allocation {amounts};");
        code.Gap();
        code.Line($"internal Solution({Runtime}Allocation amounts) => this.{amounts} = amounts;");

        foreach (var target in model.Targets.Where(target => target.Accessibility is not null))
        {
            var (result, read) = Reading(target);
            code.Summary(Summary(model, target));
            code.Wrapped(
                $"{target.Accessibility} {result} {Identifier(target.Name)} =>",
                $"{read}({amounts}, {target.Number});");
        }

        code.Summary("The amounts of the elements under their names, shortened where there are many.");
        code.Line($"public override string ToString() => {amounts}.ToString();");
    }

    private static (string Type, string Read) Reading(TargetSpec target) => target switch
    {
        { Kind: Role.Elements or Role.RunningTotal } =>
            ($"{Collections}IReadOnlyList<long>", $"{Services}Solutions.ItemsOf"),
        { Kind: Role.GroupBy or Role.Balance } =>
            ($"{Collections}IReadOnlyDictionary<{target.ItemType}, long>",
                $"{Services}Solutions.KeysOf<{target.ItemType}>"),
        { Type: MemberType.Int } => ("int", $"(int){Services}Solutions.AmountOf"),
        _ => ("long", $"{Services}Solutions.AmountOf"),
    };

    private static string Summary(ModelSpec model, TargetSpec target) => target.Kind switch
    {
        Role.Element => $"The amount of <c>{target.Name}</c>.",
        Role.Elements => $"The amount of each item of <c>{target.Name}</c>, in item order.",
        Role.Group => $"The sum of the group <c>{target.Name}</c>.",
        Role.GroupBy => $"The sum for each key of <c>{target.Name}</c>.",
        Role.Balance => $"What arrives at each key of <c>{target.Name}</c>, less what leaves it.",
        Role.RunningTotal => $"The sum of <c>{model.Targets[target.Parts[0]].Name}</c> up to and including each item"
            + (target.Per is { } per ? $", within its key of <c>{model.Targets[per].Name}</c>." : "."),
        _ => "The sum of all elements.",
    };
}
