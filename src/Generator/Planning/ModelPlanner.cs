using MConvex.Analysis.Declarations;
using MConvex.Generator.Checks;
using MConvex.Generator.Specs;
using Microsoft.CodeAnalysis;

namespace MConvex.Generator.Planning;

/// <summary>Turns a declaration that breaks no rule into values that hold no symbol.</summary>
internal sealed class ModelPlanner
{
    private readonly ModelDeclaration model;
    private readonly NameScope names;
    private readonly NameScope variables = NameScope.OfOracle();
    private readonly MemberPlanner members;
    private readonly List<TargetDeclaration> targets;

    private ModelPlanner(ModelDeclaration model)
    {
        this.model = model;
        names = NameScope.OfModel(model.Type);
        members = new MemberPlanner(model, names);

        // Elements keep the order of declaration, and everything else follows what it is made from.
        targets =
        [
            .. model.Targets.Where(target => target.Kind is Role.Element or Role.Elements),
            .. model.Targets.Where(target => target.Source is not null).OrderBy(Depth),
            .. model.Sums,
        ];
    }

    public static ModelSpec Plan(ModelDeclaration model, CancellationToken cancellationToken) =>
        new ModelPlanner(model).Plan(cancellationToken);

    private static int Depth(TargetDeclaration target) =>
        target.Per is { } per ? Depth(per) + 1 : target.Sources().Count;

    private ModelSpec Plan(CancellationToken cancellationToken)
    {
        var checks = new ConditionParameters(
            names.Take("item"), names.Take("index"), names.Take("column"), names.Take("min"), names.Take("max"));
        return new ModelSpec(
            TypePlanner.Plan(model.Type),
            model.CostType,
            new(targets.Select(Target)),
            new(model.Costs.Select(cost => Term(cost, checks, cancellationToken))),
            new(members.Accessors),
            new PrivateNames(names.Take("Terms"), names.Take("amounts"), checks))
        {
            Members = new(GeneratedMembers.Of(model)),
            IsNetwork = model.IsNetwork,
            Audit = Audit(),
            ExternAliases = new(model.Compilation.ExternAliases()),
            RuntimeRoot = model.Compilation.RootOf(model.Attributes[0].AttributeClass?.ContainingAssembly),
        };
    }

    private AuditSpec Audit()
    {
        var isOwn = model.Type.AndBaseTypes().ToLookup(type => type.ContainingAssembly.Is(model.Compilation.Assembly));

        // An attribute cannot name a type parameter, so a generic type stands as 'Plan<>'.
        var ownTypes = isOwn[true].Select(type => type.IsGenericType ? type.ConstructUnboundGenericType() : type);
        return new AuditSpec(
            new(BoundTags.Visible(model.Type)),
            new(ownTypes.Select(type => type.FullName(model.Compilation))),
            HasForeignBase: isOwn[false].Any());
    }

    private TargetSpec Target(TargetDeclaration target, int number)
    {
        var type = target is { Kind: Role.Balance, ItemType.IsValueType: true }
            ? MemberType.NullableValue
            : TypeOf(target.Member.ValueType()!);
        var range = model.Ranges[target];
        var isAmount = target.Kind is Role.Element or Role.Group;
        return new TargetSpec(number, target.Kind, target.Name, variables.TakeVariable(target.Name))
        {
            Member = isAmount ? null : members.Use(target.Tag, target.Source ?? target),
            ItemType = target.ItemType?.FullName(model.Compilation),
            Label = target.Kind is Role.Elements ? ItemLabel.Of(target.Collection!)
                : target.IsPerKey ? ItemLabel.OfKey(target.ItemType!)
                : null,
            Shape = target.Collection?.Shape ?? default,
            ByItem = ByItemPlanner.Plan(target, model),
            Parts = new((target.Source is { } source ? [source] : model.Ranges.Members(target))
                .Select(part => targets.IndexOf(part))),
            Per = target.Per is { } per ? targets.IndexOf(per) : null,
            Keys = new(target.Tagged(Role.Keys).Select(tag => members.Use(tag, target))),
            Stated = target.HasDefaultRange ? null : target.Stated,
            Type = type,
            MayOutgrowInt = isAmount && type is MemberType.Int
                && !(range.Min >= int.MinValue && range.Max <= int.MaxValue),
            Accessibility = target.IsPerKey ? TypePlanner.AccessibilityWith(target.ItemType!, model.Type) : "public",
            Assignment = target.Kind is Role.Element ? members.Assignment(target.Member) : null,
            Traits = new(target.Applied
                .Where(tag => tag.Role is not (Role.Cost or Role.Keys))
                .Select(tag => Trait(tag, target))),
        };
    }

    private TraitSpec Trait(Tag tag, TargetDeclaration target) => new(
        tag.Role,
        tag.NamesTarget || tag.Role is Role.Baseline ? members.Use(tag, target) : null,
        tag.Argument(0) as int?,
        tag.Member.ValueType()!.WithoutNull() is { TypeKind: TypeKind.Enum } ranks
            ? ranks.FullName(model.Compilation)
            : null);

    private TermSpec Term(CostDeclaration cost, ConditionParameters checks, CancellationToken cancellationToken)
    {
        var obligations = ObligationWriter.Write(cost, model, checks, cancellationToken);

        // Neither a check of the shape of a cost nor a word for it says anything about overflow, so that guard stays.
        if (cost.CheckByValue || cost.AssumeConvex)
            obligations = ProofObligations.Unproved with { FitsCode = obligations.FitsCode };
        var method = members.Use(cost.Tag, cost.Target);
        var proof = cost switch
        {
            { CheckByValue: true } => "CheckByValue",
            { AssumeConvex: true } => "Assumed",
            _ => obligations.IsProved ? "Proved" : "None",
        };
        return new TermSpec(targets.IndexOf(cost.Target), method, TypeOf(cost.Amount.Type), proof)
        {
            Priority = cost.Priority,
            ItemType = method.TakesItem ? cost.Method.Parameters[0].Type.FullName(model.Compilation) : null,
            UsesFloat = FloatScan.RoundsToFloat(cost, model, cancellationToken),
            Conditions = obligations.Conditions,
            ConditionMethod = obligations.Conditions.Count > 0 ? names.Take("BrokenConditionOf" + method.Name) : null,
            FitsCode = obligations.FitsCode,
            FitsMethod = obligations.FitsCode is null ? null : names.Take(GeneratedNames.GuardPrefix + method.Name),
        };
    }

    private static MemberType TypeOf(ITypeSymbol type) => type switch
    {
        { SpecialType: SpecialType.System_Boolean } => MemberType.Bool,
        { SpecialType: SpecialType.System_Int32 } => MemberType.Int,
        { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => MemberType.NullableValue,
        _ => type.IsBounds() ? MemberType.Bounds : MemberType.Other,
    };
}
