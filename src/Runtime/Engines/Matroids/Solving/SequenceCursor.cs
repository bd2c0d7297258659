using System.Numerics;
using MConvex.Core;
using MConvex.Model;

namespace MConvex.Engines.Matroids;

/// <summary>
/// A cursor against a 0/1 count that finds all its swaps at once, when it first leaves the minimum in a direction, and
/// then only goes to and fro along them.
/// </summary>
internal sealed class SequenceCursor<TCost>(LinearMatroid<TCost> matroid, Objective counted, SolveContext context)
    : MatroidCursor<TCost>(matroid, counted, context)
    where TCost : struct, INumber<TCost>
{
    // By the tier that they take from.
    private readonly Transition[]?[] sequences = new Transition[]?[2];
    private readonly int[] made = new int[2];

    public override bool TryFindCheapest(int leavingTier, int enteringTier, out Transition transition)
    {
        if (made[enteringTier] > 0)
        {
            var (left, entered) = sequences[enteringTier]![made[enteringTier] - 1];
            transition = new Transition(entered, left);
            return true;
        }

        var sequence = sequences[leavingTier] ??= FindSequence(leavingTier, enteringTier);
        var exists = made[leavingTier] < sequence.Length;
        transition = exists ? sequence[made[leavingTier]] : default;
        return exists;
    }

    public override void Move(Transition transition)
    {
        base.Move(transition);
        var leavingTier = Objective.TierOf(transition.Leaving);
        var enteringTier = Objective.TierOf(transition.Entering);
        if (made[enteringTier] > 0)
            made[enteringTier]--;
        else
            made[leavingTier]++;
    }
}
