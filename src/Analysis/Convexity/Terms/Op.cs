namespace MConvex.Analysis.Convexity.Terms;

/// <summary>What a <see cref="Term"/> does with its operands.</summary>
internal enum Op
{
    Constant,
    Amount,

    /// <summary>
    /// A value that does not depend on the amount. Its text has a hole for each operand, and either quotes the user's
    /// code or is a <see cref="ListQuery"/>.
    /// </summary>
    Data,

    /// <summary>Code that the prover cannot follow. Its text says why.</summary>
    Opaque,
    Throw,

    /// <summary>An array written out in the method. The operands are its items.</summary>
    Table,

    /// <summary>A variable of a loop, numbered by the term's constant.</summary>
    Slot,

    /// <summary>
    /// The value of a slot after a loop. The operands are that slot, the loop's condition, and then the slot, first
    /// value and next value of each variable.
    /// </summary>
    Loop,

    /// <summary>
    /// The <c>Sum</c>, <c>Average</c> or <c>Max</c>, as its text says, over a list from the data. The operands are the
    /// list, the data that stands for one item, the value for that item, and the value to start from.
    /// </summary>
    Each,

    /// <summary>
    /// The price of an amount that fills one tier after another. The operands are the amount, whether the tiers are in
    /// order, how many units they hold together, and the tiers as pairs of a width and a price.
    /// </summary>
    Tiers,
    If,

    // From here on, an operation needs the values of all its operands and nothing else.
    Not,
    Less,
    LessOrEqual,
    Equal,
    Convert,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Abs,
    Max,
    Min,

    /// <summary>Another method of <see cref="Math"/>, named by the term's text.</summary>
    Function,
}
