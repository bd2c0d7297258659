using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;

namespace MConvex.Analyzers.Verdicts;

/// <summary>What to tell the user about a cost that is not proved.</summary>
/// <param name="Rule">The diagnostic.</param>
/// <param name="BlamedParts">The parts to blame, from outer to inner.</param>
/// <param name="Arguments">Those of the message, after the method's name.</param>
internal sealed record Verdict(DiagnosticDescriptor Rule, IReadOnlyList<Term> BlamedParts, params string[] Arguments);
