using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes the method that describes the model to the runtime.</summary>
internal static class BindWriter
{
    private const string Bounds = Runtime + "Bounds";

    public static string[] Parameters(ModelSpec model) =>
        [$"{model.Type.Name} model", $"{Spelling.CancellationToken} cancellationToken"];

    public static string TypeOf(TargetSpec target) =>
        target.ItemType is null ? $"{Services}Target" : $"{Services}Target<{target.ItemType}>";

    public static void Write(CodeWriter code, ModelSpec model)
    {
        var typeArguments = $"<{model.Names.Terms}, {model.CostType}>";
        code.Gap();
        AuditWriter.WriteTrimmerHints(code, model.Audit);
        var binding = model.IsNetwork ? "NetworkBinding" : "Binding";
        code.List($"private static {Services}{binding}{typeArguments} Bind(", Parameters(model), ")");
        using var body = code.Block();
        AuditWriter.WriteCall(code, model.Audit);
        code.Line($"{Services}TreeBuilder tree = new(cancellationToken);");
        foreach (var target in model.Targets)
        {
            code.Gap();
            code.Wrapped($"{TypeOf(target)} {target.Local} =", Call(Creation(model, target)));
            if (target is { Kind: not Role.Elements, Label: { } label })
                code.Line($"{Services}TreeBuilder.LabelKeys({target.Local}, item => {label});");
            if (target.MayOutgrowInt)
                code.Line(Call(("Narrow", [target.Local])));
            foreach (var trait in target.Traits)
                Write(code, Application(trait, target));
        }

        code.Gap();
        foreach (var term in model.Terms)
        {
            var proof = $"{Services}Proof.{term.Proof}";
            var target = model.Targets[term.Target].Local;
            var takesInt = term.Amount is MemberType.Int ? "takesInt: true" : null;
            Write(code, ("Cost", [target, Literal(term.Method.Name), proof, takesInt]));
            if (term.UsesFloat)
                code.Line("tree.LastCostUsesFloat();");
            if (term.Priority is not 0)
                code.Line($"tree.LastCostHasPriority({Interval.Text(term.Priority)});");
        }

        var state = string.Join(", ", TermsWriter.State(model).Select(part => part.Name));
        code.Line($"return tree.{(model.IsNetwork ? "BindNetwork" : "Bind")}{typeArguments}(new({state}));");
    }

    private static (string Method, string?[] Arguments) Creation(ModelSpec model, TargetSpec target)
    {
        var name = Literal(target.Name);
        var item = target.Member is { TakesItem: true } ? ItemSpec.WhileBinding(model.Targets[target.Parts[0]]) : null;
        var value = target.Member?.Use(item);
        var parts = target.Parts.Select(part => model.Targets[part].Local);
        var label = target.Label is null ? null : $"item => {target.Label}";
        var range = target.Stated is { } stated ? Range(stated) : null;
        var per = target.Per is { } grouping ? model.Targets[grouping].Local : null;
        var keys = Keys(target);
        return (target.Kind, target.Type) switch
        {
            (Role.Element, _) => ("Element", [name, range]),
            (Role.Elements, _) =>
                ($"{ElementsMethod(target.Shape)}<{target.ItemType}>", [name, $"() => {value}", label]),
            (Role.Group, _) => ("Group", [name, target.Stated == Interval.All ? "default" : range, .. parts]),
            (Role.GroupBy or Role.Balance, _) =>
                (KeyedMethod(model, target), [name, .. parts, $"item => {value}", keys]),
            (Role.RunningTotal, _) => ("RunningTotal", [name, .. parts, $"item => {value}", per]),
            (_, MemberType.Bounds) => ("Total", [name, $"() => {value}"]),
            _ => ("Total", [name, $"() => {Bounds}.Exactly({value})"]),
        };
    }

    private static string ElementsMethod(CollectionShape shape) => shape switch
    {
        CollectionShape.List => "Elements",
        CollectionShape.Grid => "ElementsOfGrid",
        _ => "ElementsOfSequence",
    };

    // The type of a key cannot be inferred from a pair with only one nullable end.
    private static string KeyedMethod(ModelSpec model, TargetSpec target) =>
        $"{target.Kind}{(target.Type is MemberType.NullableValue ? "Nullable" : "")}"
        + (target.Kind is Role.Balance ? $"<{model.Targets[target.Parts[0]].ItemType}, {target.ItemType}>" : "");

    private static string? Keys(TargetSpec target)
    {
        var lists = target.Keys
            .Select(member => $"tree.Keys<{target.ItemType}>({Literal(member.Name)}, () => {member.Use()})")
            .ToList();
        return lists switch
        {
            [] => target.Kind is Role.Balance ? "[]" : null,
            [var only] => only,
            _ => $"[.. {string.Join(", .. ", lists)}]",
        };
    }

    private static (string Method, string?[] Arguments) Application(TraitSpec trait, TargetSpec target)
    {
        var method = trait.Role switch { Role.Bounds => "Limit", Role.Counted => "Count", var role => role.ToString() };
        if (trait.Member is not { } member)
            return (method, [target.Local, trait.Rank is null ? null : Interval.Text(trait.Rank)]);

        var value = member.Use(ItemSpec.WhileBinding(target));
        if (trait.Role is Role.Baseline && target.Kind is Role.Element)
            return (method, [target.Local, $"() => {value}{(target.Type is MemberType.Bool ? " ? 1 : 0" : "")}"]);

        var name = Literal(member.Name);
        return trait.RankEnum is { } ranks
            ? (method, [target.Local, name, $"item => checked((int?){value})", $"rank => (({ranks})rank).ToString()"])
            : (method, [target.Local, name, $"{(member.TakesItem ? "item" : "()")} => {value}"]);
    }

    private static string Range(Interval range) =>
        $"new({End(range.Min, "long.MinValue")}, {End(range.Max, "long.MaxValue")})";

    private static string End(decimal? end, string open) => end is null ? open : Interval.Text(end);

    private static string Call((string Method, string?[] Arguments) call) =>
        $"tree.{call.Method}({string.Join(", ", call.Arguments.OfType<string>())});";

    private static void Write(CodeWriter code, (string Method, string?[] Arguments) call) =>
        code.List($"tree.{call.Method}(", [.. call.Arguments.OfType<string>()], ");");
}
