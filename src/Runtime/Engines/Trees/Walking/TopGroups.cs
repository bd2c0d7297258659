using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// The paths through the groups just below the total, where they are too many for the processor's cache.
/// </summary>
internal sealed class TopGroups<TCost>(int count, SolveContext context)
    where TCost : struct, INumber<TCost>
{
    /// <summary>With fewer groups, tournaments are quicker.</summary>
    public const int LeastCount = 1000;

    public Leaderboard<TCost> Taking { get; } = new(count, context);

    public Leaderboard<TCost> Giving { get; } = new(count, context);

    /// <summary>The transitions that stay within a group.</summary>
    public Leaderboard<TCost> Pairs { get; } = new(count, context);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int group, PricedPath<TCost> take, PricedPath<TCost> give, (TCost Down, TCost Up) marginals)
    {
        Taking.Set(group, take + marginals.Down);
        Giving.Set(group, give + marginals.Up);
        Pairs.Set(group, take + give);
    }

    public void Prefetch(int group)
    {
        Taking.Prefetch(group);
        Giving.Prefetch(group);
        Pairs.Prefetch(group);
    }
}
