namespace MConvex.Analysis.Declarations;

/// <summary>The amounts that a cost method may be given. An end is null where only the data will tell.</summary>
/// <param name="Min">No amount is less.</param>
/// <param name="Max">No amount is greater.</param>
/// <param name="IsDeclared">
/// Whether the whole range is declared in constants, so that a violation anywhere in it is a real one. Where the data
/// narrows it (a bounds member, or a total that supplies an open end), a violation may lie out of reach.
/// </param>
internal sealed record AmountRange(long? Min, long? Max, bool IsDeclared);
