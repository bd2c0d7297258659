using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Guards;

/// <summary>
/// A test at run time that no integer in a cost wraps on a range of amounts. On a single amount it is exact.
/// </summary>
internal abstract record Guard;

/// <summary>The operation, repeated on ranges together with its operands, stays within its type.</summary>
internal sealed record RangeFits(Term Operation) : Guard;

/// <summary>Every one of several tests passes. They run in order, as the cost's own operations do.</summary>
internal sealed record AllGuards(IReadOnlyList<Guard> Parts) : Guard;

/// <summary>A test that is needed only if some amount of the range gives a condition this value.</summary>
internal sealed record BranchGuard(Term Condition, bool Value, Guard Inner) : Guard;

/// <summary>A test for each item of an <see cref="Op.Each"/>.</summary>
internal sealed record ItemGuard(Term Each, Guard Inner) : Guard;
