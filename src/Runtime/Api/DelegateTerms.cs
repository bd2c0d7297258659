using MConvex.CompilerServices;

namespace MConvex;

/// <summary>The costs of a builder, of which nothing is proved.</summary>
internal readonly struct DelegateTerms<TCost>(Func<long, TCost>[] costs) : ITerms<TCost>
{
    public TCost Cost(int term, int item, long amount) => costs[term](amount);

    public string? BrokenCondition(int term, int item, long min, long max) => null;

    public bool Fits(int term, int item, long min, long max) => true;
}
