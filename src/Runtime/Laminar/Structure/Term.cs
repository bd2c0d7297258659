using MConvex.CompilerServices;

namespace MConvex.Laminar.Structure;

/// <summary>One cost method on one target.</summary>
internal sealed record Term(string Member, Proof Proof, bool TakesInt);
