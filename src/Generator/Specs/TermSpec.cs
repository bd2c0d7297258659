using MConvex.Generator.Checks;
using MConvex.Generator.Core;

namespace MConvex.Generator.Specs;

/// <summary>One <c>[Cost]</c>.</summary>
/// <param name="Target">The number of what it applies to.</param>
/// <param name="Method">The user's method.</param>
/// <param name="Amount">The type in which the method takes its amount.</param>
/// <param name="Proof">The member of the runtime's <c>Proof</c> that says how far it is known to be convex.</param>
internal sealed record TermSpec(int Target, MemberSpec Method, MemberType Amount, string Proof)
{
    public int Priority { get; init; }

    /// <summary>The type in which the method takes its item or key, if it takes one.</summary>
    public string? ItemType { get; init; }

    /// <summary>Whether the result carries the rounding of a type narrower than <c>double</c>.</summary>
    public bool UsesFloat { get; init; }

    /// <summary>What the data must satisfy for the proof to hold.</summary>
    public EquatableArray<DataCondition> Conditions { get; init; }

    /// <summary>The method that checks the conditions, if there are any.</summary>
    public string? ConditionMethod { get; init; }

    /// <summary>An expression that is true when none of the method's arithmetic wraps, if any can.</summary>
    public string? FitsCode { get; init; }

    /// <summary>The method that holds that expression.</summary>
    public string? FitsMethod { get; init; }

    /// <summary>Whether the runtime's calls for this term need the instance of the model.</summary>
    public bool UsesModel => Method.UsesModel || ConditionMethod is not null || FitsMethod is not null;

    /// <summary>
    /// A call of the method. The runtime has made sure that the amount fits, so the cast needs no check.
    /// </summary>
    public string Call(ItemSpec? item, string amount) => Method.Use(item, Amount switch
    {
        MemberType.Int => $"unchecked((int){amount})",

        // An explanation tries one unit beyond each bound, and a bool has no cost there.
        MemberType.Bool =>
            $"{amount} switch {{ 0 => false, 1 => true, _ => throw new global::System.OverflowException() }}",
        _ => amount,
    });
}
