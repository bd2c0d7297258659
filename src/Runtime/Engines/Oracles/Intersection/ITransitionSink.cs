using System.Numerics;

namespace MConvex.Runtime.Engines.Oracles.Intersection;

/// <summary>
/// Receives the transitions of one end. A <em>junction</em>, such as a group, lies on the way of many transitions. The
/// same ends lie beyond it at the same further prices wherever they start, so a search need not pass it twice in vain.
/// </summary>
internal interface ITransitionSink<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>
    /// Whether the transition with an end is worth an evaluation. It may be listed even if it is not.
    /// </summary>
    bool Wants(int other) => true;

    /// <summary>Whether to list the ends beyond a junction, which has been reached at some price.</summary>
    bool Passes(int junction, CostChange<TCost> price) => true;

    void Take(int other, CostChange<TCost> price);
}
