using MConvex.Analysis.Declarations;
using MConvex.Generator.Checks;
using MConvex.Generator.Core;

namespace MConvex.Generator.Specs;

/// <summary>All that is needed to write one model's file. Equal specs give equal text.</summary>
/// <param name="Type">Where the members go.</param>
/// <param name="CostType">The keyword of the type in which costs add up.</param>
/// <param name="Targets">The parts of the tree, in the order in which the runtime numbers them.</param>
/// <param name="Terms">The costs, in the order in which the runtime numbers them.</param>
/// <param name="Accessors">The stand-ins for private members of base classes.</param>
/// <param name="Names">The private names that had to avoid the user's.</param>
internal sealed record ModelSpec(
    TypeSpec Type,
    string CostType,
    EquatableArray<TargetSpec> Targets,
    EquatableArray<TermSpec> Terms,
    EquatableArray<AccessorSpec> Accessors,
    PrivateNames Names)
{
    public required EquatableArray<GeneratedMember> Members { get; init; }

    public required bool IsNetwork { get; init; }

    public required AuditSpec Audit { get; init; }

    public required EquatableArray<string> ExternAliases { get; init; }

    /// <summary>What stands before <c>::</c> in the names of the runtime's types.</summary>
    public required string RuntimeRoot { get; init; }

    /// <summary>Whether this is a tree whose elements all have names, so that its cost is straight-line code.</summary>
    public bool EvaluatesInline => !IsNetwork && Targets.All(target => target.Kind is not Role.Elements);

    /// <summary>The terms of the lowest priority, whose sum is the model's cost.</summary>
    public IEnumerable<TermSpec> LowestTerms => Terms.GroupBy(term => term.Priority).OrderBy(terms => terms.Key).Take(1)
        .SelectMany(terms => terms);

    public IEnumerable<TermSpec> TermsOf(TargetSpec target) => Terms.Where(term => term.Target == target.Number);
}

/// <summary>The partial type that receives the generated members.</summary>
/// <param name="FileName">A name that no other model of the compilation has, in any case of letters.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Name">How the type names itself, with its type parameters.</param>
/// <param name="Declarations">The headers of its containing types and its own, outermost first.</param>
internal sealed record TypeSpec(string FileName, string? Namespace, string Name, EquatableArray<string> Declarations);

/// <param name="Terms">The struct that calls the cost methods.</param>
/// <param name="Amounts">The field of a solution.</param>
/// <param name="Checks">The parameters of the methods that check the data.</param>
internal sealed record PrivateNames(string Terms, string Amounts, ConditionParameters Checks);

/// <summary>An <c>[UnsafeAccessor]</c> method.</summary>
/// <param name="Kind">The member of <c>UnsafeAccessorKind</c>.</param>
/// <param name="Member">The name in metadata of what it reaches.</param>
/// <param name="Signature">Its return type, name and parameters.</param>
internal sealed record AccessorSpec(string Kind, string Member, string Signature);
