using MConvex.Analysis.Convexity.Terms;

namespace MConvex.Analysis.Convexity.Algebra;

internal enum AtomKind
{
    Amount,

    /// <summary>The least amount of the range that the runtime checks.</summary>
    Least,

    /// <summary>The greatest amount of that range.</summary>
    Greatest,
    Data,

    /// <summary>A formula kept whole so that it can be raised to a power.</summary>
    Base,
    Max,
    Exp,
    Log,

    /// <summary>A power whose exponent is data.</summary>
    Pow,
    Floor,

    /// <summary>What rounding adds to a value. Only its extent and that of its second difference are known.</summary>
    Rounding,
}

/// <summary>A quantity that formulas treat as a variable. Atoms with one key are the same quantity.</summary>
internal sealed class Atom
{
    private Atom(AtomKind kind, string key, Formula[] arguments)
    {
        Kind = kind;
        Key = key;
        Arguments = arguments;
        Varies = kind is AtomKind.Amount or AtomKind.Rounding || Array.Exists(arguments, argument => argument.Varies);
    }

    public static Atom Amount { get; } = new(AtomKind.Amount, "x", []) { IsInteger = true };

    public AtomKind Kind { get; }

    public string Key { get; }

    public Formula[] Arguments { get; }

    /// <summary>Whether it depends on the amount.</summary>
    public bool Varies { get; }

    public bool IsInteger { get; private init; }

    /// <summary>The values of an atom that has no arguments, other than the amount.</summary>
    public Extent Extent { get; private init; }

    /// <summary>The user's code for a piece of data.</summary>
    public Term? Term { get; private init; }

    public (Rational Least, Rational Most) SecondDifference { get; private init; }

    public static Atom End(AtomKind end, long min, long max) =>
        new(end, end == AtomKind.Least ? "<" : ">", []) { IsInteger = true, Extent = new(min, max) };

    public static Atom Data(Term term, string code, Extent extent) =>
        new(AtomKind.Data, code, []) { IsInteger = term.Type.IsInteger(), Extent = extent, Term = term };

    public static Atom Rounding(string key, Rational least, Rational most) =>
        new(AtomKind.Rounding, $"~({key})", []) { Extent = new(-1, 1), SecondDifference = (least, most) };

    public static Atom Of(AtomKind kind, params Formula[] arguments) =>
        new(kind, $"{(int)kind}[{string.Join(";", arguments.Select(argument => argument.Key))}]", arguments)
        {
            IsInteger = kind == AtomKind.Floor
                || (kind is AtomKind.Base or AtomKind.Max && arguments.All(argument => argument.IsInteger)),
        };

    public bool Has(Func<Atom, bool> test) => test(this) || Array.Exists(Arguments, argument => argument.Has(test));
}
