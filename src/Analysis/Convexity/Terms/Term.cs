using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity.Terms;

/// <summary>What the value of a term depends on.</summary>
[Flags]
internal enum Uses
{
    Nothing = 0,
    Amount = 1,
    Data = 2,
    Opaque = 4,

    /// <summary>A loop or a throw, which the interpreter can run but no C# expression of ours can repeat.</summary>
    Statements = 8,
}

/// <summary>A cost method as one pure expression, with its locals, statements and helpers substituted away.</summary>
internal sealed class Term
{
    public const string TooLong = "is too long to follow";

    // Every pass over a term is a plain recursion, which these two limits keep safe.
    private const int MaxDepth = 160;
    private const int MaxSize = 200_000;

    private readonly int depth;
    private readonly int size = 1;

    private Term(Op op, NumberType type, SyntaxNode? syntax, string text, Value constant, Term[] operands)
    {
        Op = op;
        Type = type;
        Syntax = syntax;
        Text = text;
        Constant = constant;
        Operands = operands;
        Uses = op switch
        {
            Op.Amount => Uses.Amount,
            Op.Data => Uses.Data,
            Op.Opaque or Op.Table => Uses.Opaque,
            Op.Throw or Op.Slot or Op.Loop or Op.Each or Op.Tiers => Uses.Statements,
            _ => Uses.Nothing,
        };
        UsesFloat = type == NumberType.Float || Array.Exists(operands, operand => operand.UsesFloat);
        foreach (var operand in operands)
        {
            Uses |= operand.Uses;
            depth = Math.Max(depth, operand.depth + 1);
            size += operand.size;
        }
    }

    public static Term True { get; } = Of(NumberType.Bool, Value.Of(true));

    public static Term False { get; } = Of(NumberType.Bool, Value.Of(false));

    public Op Op { get; }

    public NumberType Type { get; }

    public SyntaxNode? Syntax { get; }

    public string Text { get; }

    public Value Constant { get; }

    public Term[] Operands { get; }

    public Uses Uses { get; }

    /// <summary>Whether this is the same for every amount, and generated code can compute it.</summary>
    public bool IsFixed => (Uses & ~Uses.Data) == Uses.Nothing;

    /// <summary>Whether the amount alone gives its value, so that the interpreter can run it.</summary>
    public bool IsRunnable => (Uses & (Uses.Data | Uses.Opaque)) == Uses.Nothing;

    /// <summary>Whether generated code can compute it for an amount, in one expression.</summary>
    public bool IsExpression => (Uses & (Uses.Opaque | Uses.Statements)) == Uses.Nothing;

    /// <summary>Whether it casts a fraction to an integer.</summary>
    public bool IsTruncation => Op == Op.Convert && Type.IsInteger() && !Operands[0].Type.IsInteger();

    /// <summary>Whether any part of it has only the precision of a <c>float</c>.</summary>
    public bool UsesFloat { get; }

    /// <summary>How many operations it has when written out in full.</summary>
    public int Size => size;

    public Term this[int index] => Operands[index];

    public static Term Of(NumberType type, Value value) => new(Op.Constant, type, null, "", value, []);

    public static Term Of(NumberType type, long value) => Of(type, Arithmetic.Convert(Value.Of(value), type));

    public static Term Amount(NumberType type, string name) => new(Op.Amount, type, null, name, default, []);

    public static Term Slot(NumberType type, int index) => new(Op.Slot, type, null, "", Value.Of(index), []);

    public static Term Opaque(NumberType type, SyntaxNode? syntax, string reason) =>
        new(Op.Opaque, type, syntax, reason, default, []);

    public static Term Create(Op op, NumberType type, SyntaxNode? syntax, params Term[] operands) =>
        Create(op, "", type, syntax, operands);

    public static Term Create(Op op, string text, NumberType type, SyntaxNode? syntax, params Term[] operands)
    {
        var term = new Term(op, type, syntax, text, default, operands);
        if (term.depth > MaxDepth || term.size > MaxSize)
            return Opaque(type, syntax, TooLong);

        // An operation on constants is folded, so that a constant is always one term.
        if (op <= Op.If || operands[operands.Length - 1] is not { Op: Op.Constant } last)
            return term;
        if (op is Op.Divide or Op.Remainder && last.Constant is { Kind: not ValueKind.Real, Real: 0 })
            return Create(Op.Throw, type, syntax);

        var value = operands[0].Op == Op.Constant
            ? Arithmetic.Apply(term, operands[0].Constant, last.Constant)
            : default;
        return value.IsNumber ? Of(type, value)
            : value.Kind == ValueKind.Thrown ? Create(Op.Throw, type, syntax)
            : term;
    }

    public static Term If(Term condition, Term whenTrue, Term whenFalse, SyntaxNode? syntax)
    {
        if (condition.Op == Op.Constant)
            return condition.Constant.IsTrue ? whenTrue : whenFalse;

        var type = whenTrue.Type == NumberType.Other ? whenFalse.Type : whenTrue.Type;
        return whenTrue == whenFalse ? whenTrue : Create(Op.If, type, syntax, condition, whenTrue, whenFalse);
    }

    public static Term Not(Term condition) => Create(Op.Not, NumberType.Bool, condition.Syntax, condition);

    public Term ConvertTo(NumberType type, SyntaxNode? syntax) =>
        type == Type || Op == Op.Throw ? this : Create(Op.Convert, type, syntax, this);

    /// <summary>The outermost, leftmost part that passes a test, if any.</summary>
    public Term? Find(Func<Term, bool> test)
    {
        var found = test(this) ? this : null;
        for (var i = 0; i < Operands.Length && found is null; i++)
            found = Operands[i].Find(test);
        return found;
    }

    /// <summary>Each distinct part, with the number of operations that have it as an operand.</summary>
    public Dictionary<Term, int> Parts()
    {
        var uses = new Dictionary<Term, int> { [this] = 0 };
        var pending = new Stack<Term>([this]);
        while (pending.Count > 0)
        {
            foreach (var operand in pending.Pop().Operands)
            {
                if (!uses.TryGetValue(operand, out var count))
                    pending.Push(operand);
                uses[operand] = count + 1;
            }
        }

        return uses;
    }

    /// <summary>The term with each outermost part replaced for which <paramref name="replace"/> gives one.</summary>
    public Term Rewrite(Func<Term, Term?> replace) => replace(this) ?? (Operands.Length == 0
        ? this
        : Create(Op, Text, Type, Syntax, Array.ConvertAll(Operands, operand => operand.Rewrite(replace))));

    /// <summary>Whether another reading gave the same term from the same places in the source.</summary>
    public bool IsSameAs(Term other) =>
        (Op, Type, Text, size, Operands.Length) == (other.Op, other.Type, other.Text, other.size, other.Operands.Length)
        && Constant.Real.Equals(other.Constant.Real) && Constant.Decimal == other.Constant.Decimal
        && Syntax?.SyntaxTree == other.Syntax?.SyntaxTree && Syntax?.Span == other.Syntax?.Span
        && Operands.Zip(other.Operands, (own, theirs) => own.IsSameAs(theirs)).All(isSame => isSame);

    /// <summary>The user's own text for this term, on one line and shortened.</summary>
    public string Quote() => Syntax is null ? Text : Quote(Syntax);

    public static string Quote(SyntaxNode syntax)
    {
        var text = string.Join(" ", syntax.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length <= 60 ? text : text.Substring(0, 57) + "...";
    }
}
