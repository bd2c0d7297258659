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
                $"{read}({amounts}, {target.Number}){(result is "bool" ? " > 0" : "")};");
        }

        WriteByItem(code, model);

        code.Summary("The amounts of the elements under their names, shortened where there are many.");
        code.Line($"public override string ToString() => {amounts}.ToString();");
    }

    private static void WriteByItem(CodeWriter code, ModelSpec model)
    {
        foreach (var target in model.Targets.Where(target => target.ByItem is not null))
        {
            var (name, accessibility, key, reader) = target.ByItem!;
            code.Summary($"The amounts of <c>{target.Name}</c> paired with their items, to look up or to enumerate.");
            code.Wrapped(
                $"{accessibility} {Collections}IReadOnlyDictionary<{key}, long> {name}() =>",
                $"{Services}Solutions.{reader}({model.Names.Amounts}, {target.Number});");
        }

        // With two collections an item could be in either, and an indexer takes the name Item.
        var collections = model.Targets.Where(target => target.Kind is Role.Elements).ToList();
        if (collections is not [{ ByItem: { } only } collection]
            || model.Targets.Any(target => target.Name is "Item" or "get_Item"))
        {
            return;
        }

        var isGrid = collection.Shape is CollectionShape.Grid;
        code.Summary($"The amount of one item of <c>{collection.Name}</c>.");
        code.Wrapped(
            $"{only.Accessibility} long this[{(isGrid ? "int row, int column" : only.KeyType + " item")}] =>",
            $"{only.Name}()[{(isGrid ? "(row, column)" : "item")}];");
    }

    private static (string Type, string Read) Reading(TargetSpec target) => target switch
    {
        { Kind: Role.Elements or Role.RunningTotal } =>
            ($"{Collections}IReadOnlyList<long>", $"{Services}Solutions.ItemsOf"),
        { Kind: Role.GroupBy or Role.Balance } =>
            ($"{Collections}IReadOnlyDictionary<{target.ItemType}, long>",
                $"{Services}Solutions.KeysOf<{target.ItemType}>"),
        { Type: MemberType.Int } => ("int", $"(int){Services}Solutions.AmountOf"),
        { Type: MemberType.Bool } => ("bool", $"{Services}Solutions.AmountOf"),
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
