namespace MConvex.Analysis.Convexity.Terms;

/// <summary>Runs a term for one amount at a time.</summary>
/// <param name="budget">Pays for each operation.</param>
/// <param name="data">A value to try for all numeric data. Without one, whatever depends on data is unknown.</param>
internal sealed partial class Interpreter(Budget budget, long? data = null)
{
    private long amount;

    /// <summary>A hash of the branches that the last run took. Where it changes lies a breakpoint.</summary>
    public int BranchHash { get; private set; }

    /// <summary>A hash of the signs of the divisors in the last run. Where it changes lies a pole.</summary>
    public int DivisorHash { get; private set; }

    /// <summary>The operation at which the last run threw or overflowed.</summary>
    public Term? Fault { get; private set; }

    public Value Run(Term term, long amount)
    {
        this.amount = amount;
        BranchHash = 0;
        DivisorHash = 0;
        Fault = null;
        return Evaluate(term);
    }

    private Value Evaluate(Term term)
    {
        switch (term.Op)
        {
            case Op.Constant: return term.Constant;
            case Op.Amount: return Value.Of(amount);
            case Op.Slot: return slots[term.Constant.Integer];
            case Op.Data when data is { } trial && term.Type.IsNumber():
                return Arithmetic.Convert(Value.Of(trial), term.Type);
            case Op.Data or Op.Opaque or Op.Table or Op.Each or Op.Tiers: return default;
            case Op.Throw: return Fail(term, Value.Thrown);
            case Op.Loop:
                // Loops that differ in length differ in their branches, which says nothing of a breakpoint.
                var branchHash = BranchHash;
                var value = RunLoop(term);
                BranchHash = branchHash;
                return value;
            case Op.If:
                var condition = Evaluate(term[0]);
                return condition.IsNumber ? Evaluate(term[Branch(condition.IsTrue) ? 1 : 2]) : condition;
        }

        budget.Spend();
        var left = Evaluate(term[0]);
        var right = term.Operands.Length > 1 && Fault is null ? Evaluate(term[1]) : left;
        if (!left.IsNumber || !right.IsNumber)
            return Fault is null ? default : right;

        if (term.Op is Op.Max or Op.Min or Op.Abs)
            Branch(left.Real < (term.Op == Op.Abs ? 0 : right.Real));
        else if (term.Op == Op.Divide && right.Real < 0 && !term[1].IsFixed)
            DivisorHash = unchecked((DivisorHash * 31) + 1);

        var result = Arithmetic.Apply(term, left, right);
        return result.IsNumber ? result : Fail(term, result);
    }

    private bool Branch(bool taken)
    {
        BranchHash = unchecked((BranchHash * 31) + (taken ? 1 : 2));
        return taken;
    }

    private Value Fail(Term term, Value failure)
    {
        Fault = term;
        return failure;
    }
}
