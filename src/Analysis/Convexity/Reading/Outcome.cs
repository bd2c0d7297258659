using System.Collections.Immutable;
using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity.Reading;

internal enum Flow
{
    Next,
    Continue,
    Break,
    Return,
}

/// <summary>The ways in which a statement can end, as a tree of the conditions that choose among them.</summary>
internal abstract record Outcome
{
    /// <summary>Branches that end in the same way join again, so that what follows is read only once.</summary>
    public static Outcome Choose(Term condition, Outcome whenTrue, Outcome whenFalse, SyntaxNode syntax) =>
        whenTrue is Exit first && whenFalse is Exit second && first.Flow == second.Flow
            ? Exit.Join(condition, first, second, syntax)
            : new Fork(condition, whenTrue, whenFalse, syntax);

    /// <summary>Goes on from each exit.</summary>
    public abstract Outcome Then(Func<Exit, Outcome> next);

    /// <summary>One term for what <paramref name="select"/> gives at whichever exit is taken.</summary>
    public abstract Term Select(Func<Exit, Term> select);
}

internal sealed record Exit(Flow Flow, ImmutableDictionary<ISymbol, Term> Variables, Term? Result = null) : Outcome
{
    public static Exit Join(Term condition, Exit whenTrue, Exit whenFalse, SyntaxNode syntax)
    {
        var variables = whenTrue.Variables;
        if (variables != whenFalse.Variables)
        {
            foreach (var other in whenFalse.Variables)
            {
                var value = variables.TryGetValue(other.Key, out var own)
                    ? Term.If(condition, own, other.Value, syntax)
                    : other.Value;
                variables = variables.SetItem(other.Key, value);
            }
        }

        return whenTrue.Result is { } first && whenFalse.Result is { } second
            ? new(whenTrue.Flow, variables, Term.If(condition, first, second, syntax))
            : new(whenTrue.Flow, variables);
    }

    public override Outcome Then(Func<Exit, Outcome> next) => next(this);

    public override Term Select(Func<Exit, Term> select) => select(this);
}

internal sealed record Fork(Term Condition, Outcome WhenTrue, Outcome WhenFalse, SyntaxNode Syntax) : Outcome
{
    public override Outcome Then(Func<Exit, Outcome> next) =>
        Choose(Condition, WhenTrue.Then(next), WhenFalse.Then(next), Syntax);

    public override Term Select(Func<Exit, Term> select) =>
        Term.If(Condition, WhenTrue.Select(select), WhenFalse.Select(select), Syntax);
}
