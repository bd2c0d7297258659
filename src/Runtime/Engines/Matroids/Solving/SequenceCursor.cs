using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// A cursor against a 0/1 count that finds all its swaps at once, when it first leaves the minimum in a direction, and
/// then only goes to and fro along them.
/// </summary>
internal sealed class SequenceCursor<TCost>(LinearMatroid<TCost> matroid, Objective counted, SolveContext context)
    : MatroidCursor<TCost>(matroid, counted, context)
    where TCost : struct, INumber<TCost>
{
    // By the category that they take from.
    private readonly Transition[]?[] sequences = new Transition[]?[2];
    private readonly int[] made = new int[2];

    public override bool TryFindCheapest(int leavingCategory, int enteringCategory, out Transition transition)
    {
        // Going back towards the minimum undoes the last swap.
        if (made[enteringCategory] > 0)
        {
            var (left, entered) = sequences[enteringCategory]![made[enteringCategory] - 1];
            transition = new Transition(entered, left);
            return true;
        }

        ref var sequence = ref sequences[leavingCategory];
        sequence ??= FindSequence(leavingCategory, enteringCategory);
        var exists = made[leavingCategory] < sequence.Length;
        transition = exists ? sequence[made[leavingCategory]] : default;
        return exists;
    }

    public override void Move(Transition transition)
    {
        base.Move(transition);
        var leavingCategory = Objective.CategoryOf(transition.Leaving);
        var enteringCategory = Objective.CategoryOf(transition.Entering);
        if (made[enteringCategory] > 0)
            made[enteringCategory]--;
        else
            made[leavingCategory]++;
    }
}
