namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>The cycle that an entering arc closes in the simplex tree.</summary>
/// <param name="Apex">Its highest node.</param>
/// <param name="Units">How much can go round it.</param>
/// <param name="Blocker">The node whose link allows no more, or none if that is the entering arc.</param>
/// <param name="BlocksBeforeArc">Whether that node lies between the apex and the entering arc.</param>
internal readonly record struct Cycle(int Apex, long Units, int Blocker, bool BlocksBeforeArc);
