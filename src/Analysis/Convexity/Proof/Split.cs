using MConvex.Analysis.Convexity.Algebra;
using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Proof;

/// <summary>A question that a region leaves open, so that the proof has to go both ways.</summary>
internal abstract record Split(Term Source);

/// <summary>A question about the data.</summary>
internal sealed record DataSplit(Term Source, Fact Yes, Region IfYes, Fact No, Region IfNo) : Split(Source);

/// <summary>A question about the amount, with one answer up to <paramref name="Last"/> and the other beyond.</summary>
/// <param name="Source">The comparison, or the maximum or absolute value, that asks it.</param>
/// <param name="Last">A whole number.</param>
/// <param name="Below">The amounts up to it.</param>
/// <param name="Above">The amounts beyond it.</param>
/// <param name="Inexact">
/// The real threshold, where rounding in the comparison could put an amount next to it on the other side.
/// </param>
internal sealed record Breakpoint(Term Source, Formula Last, Region Below, Region Above, Formula? Inexact)
    : Split(Source);
