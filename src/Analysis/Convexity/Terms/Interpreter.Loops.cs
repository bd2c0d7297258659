namespace MConvex.Analysis.Convexity.Terms;

// Runs loops, whose variables live in numbered slots.
internal sealed partial class Interpreter
{
    // For each loop met, where it last ended; null for one that cannot be resumed.
    private readonly Dictionary<Term, (long Amount, Value[]? State)?> ended = [];
    private Value[] slots = [];

    /// <summary>
    /// Whether the amount decides only how long a loop runs, and more of it never ends the loop sooner.
    /// </summary>
    private static bool CanResume(Term loop)
    {
        var own = loop.Operands.Where((_, i) => i % 3 == 2).ToList();
        return loop[1] is { Op: Op.Less or Op.LessOrEqual, Operands: [var count, var limit] }
            && (limit.Op == Op.Convert ? limit[0] : limit).Op == Op.Amount
            && loop.Operands.Skip(2).Append(count).All(operand =>
                operand.Find(part => part.Op == Op.Amount || (part.Op == Op.Slot && !own.Contains(part))) is null);
    }

    /// <summary>
    /// A loop goes on from where it ended for a lesser amount, so that a whole range takes one run of it.
    /// </summary>
    private Value RunLoop(Term loop)
    {
        if (!ended.TryGetValue(loop, out var last))
            ended[loop] = last = CanResume(loop) ? (long.MaxValue, null) : null;

        // After the result and the condition, each variable has three operands.
        var state = new Value[(loop.Operands.Length - 2) / 3];
        if (last is { State: { } saved } && last.Value.Amount <= amount)
            Store(loop, saved).CopyTo(state, 0);
        else if (Advance(loop, state, step: 1) is { } failure)
            return failure;

        while (true)
        {
            var condition = Evaluate(loop[1]);
            if (!condition.IsNumber)
                return condition;
            if (!condition.IsTrue)
                break;
            if (Advance(loop, state, step: 2) is { } failure)
                return failure;
        }

        if (last is not null)
            ended[loop] = (amount, state);
        return Evaluate(loop[0]);
    }

    /// <summary>Gives each variable its first value, for step 1, or its next. Returns the failure, if any.</summary>
    private Value? Advance(Term loop, Value[] state, int step)
    {
        budget.Spend();
        for (var i = 0; i < state.Length; i++)
        {
            state[i] = Evaluate(loop[2 + (3 * i) + step]);
            if (Fault is not null)
                return state[i];
        }

        Store(loop, state);
        return null;
    }

    private Value[] Store(Term loop, Value[] state)
    {
        for (var i = 0; i < state.Length; i++)
        {
            var slot = (int)loop[2 + (3 * i)].Constant.Integer;
            if (slot >= slots.Length)
                Array.Resize(ref slots, slot + 8);
            slots[slot] = state[i];
        }

        return state;
    }
}
