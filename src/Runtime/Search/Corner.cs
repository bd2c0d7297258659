using MConvex.Runtime.Model;

namespace MConvex.Runtime.Search;

/// <summary>An end of a front, or a point where its slope changes.</summary>
/// <param name="Cost">The cost there.</param>
/// <param name="Price">What it costs more than the corner before.</param>
/// <param name="Count">The count there.</param>
/// <param name="Deltas">What changed from the corner before; for the first, from all amounts being 0.</param>
internal sealed record Corner<TCost>(TCost Cost, TCost Price, long Count, Delta[] Deltas);
