namespace MConvex.Analyzers.Convexity.Terms;

/// <summary>What a <see cref="Term"/> does with its operands.</summary>
internal enum Op
{
    Constant,
    Amount,

    /// <summary>C# that does not depend on the amount. Its text is a template with a hole per operand.</summary>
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
