using MConvex.Generator.Core;

namespace MConvex.Generator.Checks;

/// <summary>What is left to do at run time for a cost method, as C# that the generator writes out.</summary>
/// <param name="IsProved">
/// Whether the method is convex once the conditions hold; otherwise it is checked by value.
/// </param>
/// <param name="Conditions">What the data must satisfy on the range for the proof to hold.</param>
/// <param name="FitsCode">
/// A Boolean expression that is true when no integer arithmetic in the method wraps for any amount in the range, or
/// null where none can.
/// </param>
internal sealed record ProofObligations(bool IsProved, EquatableArray<DataCondition> Conditions, string? FitsCode)
{
    public static ProofObligations Unproved { get; } = new(IsProved: false, Conditions: default, FitsCode: null);
}

/// <summary>A fact about the data on which a proof rests.</summary>
/// <param name="Code">A Boolean expression, valid in an instance method of the model.</param>
/// <param name="Requirement">The same in the user's names, such as "'site.Rate' must not be negative".</param>
internal sealed record DataCondition(string Code, string Requirement);

/// <summary>
/// The parameters that condition code may use: the item or key, its index or its row and column, and the two
/// <c>long</c> ends of the range.
/// </summary>
internal sealed record ConditionParameters(string Item, string Index, string Column, string Min, string Max);
