using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Switches and patterns become chains of conditionals.
internal sealed partial class BodyReader
{
    private Term ReadArms(ISwitchExpressionOperation choice, Term value, int index)
    {
        if (index == choice.Arms.Length)
            return Term.Create(Op.Throw, NumberTypes.Of(choice.Type), choice.Syntax);

        Step();
        var arm = choice.Arms[index];
        var test = Guarded(Match(arm.Pattern, value), arm.Guard);
        return Choose(test, () => Read(arm.Value), () => ReadArms(choice, value, index + 1), choice.Syntax);
    }

    private Outcome ExecuteCases(ISwitchOperation choice, Term value, int index)
    {
        Step();
        if (index == choice.Cases.Length)
        {
            var fallback = choice.Cases.FirstOrDefault(
                section => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default));
            return fallback is null ? Leaving() : Execute(fallback.Body);
        }

        var test = Term.False;
        foreach (var clause in choice.Cases[index].Clauses)
            test = Choose(test, () => Term.True, () => Match(clause, value), clause.Syntax);
        return Branch(
            test, () => Execute(choice.Cases[index].Body), () => ExecuteCases(choice, value, index + 1), choice.Syntax);
    }

    private Term Guarded(Term test, IOperation? guard) =>
        guard is null ? test : Choose(test, () => Read(guard), () => Term.False, guard.Syntax);

    private Term Match(ICaseClauseOperation clause, Term value) => clause switch
    {
        ISingleValueCaseClauseOperation single => Compare(BinaryOperatorKind.Equals, clause, value, single.Value),
        IPatternCaseClauseOperation pattern => Guarded(Match(pattern.Pattern, value), pattern.Guard),
        _ => Term.False,
    };

    private Term Match(IPatternOperation pattern, Term value)
    {
        Step();
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return Term.True;
            case IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } }:
                return IsNull(value, pattern.Syntax);
            case IConstantPatternOperation constant when IsComparable(pattern.InputType):
                return Compare(BinaryOperatorKind.Equals, pattern, value, constant.Value);
            case IRelationalPatternOperation relation when IsComparable(pattern.InputType):
                return Compare(relation.OperatorKind, pattern, value, relation.Value);
            case INegatedPatternOperation negated:
                return Term.Not(Match(negated.Pattern, value));
            case IBinaryPatternOperation both:
                // The left side of 'and' may narrow the type that the right side sees.
                var left = Match(both.LeftPattern, value);
                var right = Match(both.RightPattern, As(both.RightPattern.InputType, pattern, value));
                return Apply(both.OperatorKind, NumberType.Bool, pattern.Syntax, left, right);
            case IDeclarationPatternOperation declaration:
                return Narrow(pattern, value, declaration.DeclaredSymbol, declaration.MatchesNull).Test;
            case IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true } shape:
                var (test, narrowed) = Narrow(pattern, value, shape.DeclaredSymbol, matchesNull: false);
                foreach (var part in shape.PropertySubpatterns)
                {
                    var member =
                        part.Member is IMemberReferenceOperation { Instance: IInstanceReferenceOperation } reference
                        ? MemberAsData(reference, reference.Member, narrowed, [])
                        : null;
                    test =
                        Term.If(test, Match(part.Pattern, member ?? Opaque(part.Member)), Term.False, pattern.Syntax);
                }

                return test;
            case ITypePatternOperation:
                return Narrow(pattern, value, null, matchesNull: false).Test;
            default:
                return Term.Opaque(NumberType.Bool, pattern.Syntax, NotFollowed);
        }
    }

    /// <summary>Whether a constant pattern on this type means the same as its operator.</summary>
    private static bool IsComparable(ITypeSymbol type) =>
        type.IsValueType || type.SpecialType == SpecialType.System_String;

    private Term Compare(BinaryOperatorKind kind, IOperation pattern, Term value, IOperation constant)
    {
        var other = Read(constant);
        return other.Op == Op.Constant && double.IsNaN(other.Constant.Real)
            ? Term.Opaque(NumberType.Bool, pattern.Syntax, NotFollowed)
            : Apply(kind, NumberType.Bool, pattern.Syntax, value, other);
    }

    private (Term Test, Term Narrowed) Narrow(
        IPatternOperation pattern, Term value, ISymbol? declared, bool matchesNull)
    {
        var test = Term.True;
        var narrowed = value;
        var type = pattern.NarrowedType;
        if (!matchesNull && !SymbolEqualityComparer.Default.Equals(pattern.InputType, type))
        {
            var name = Name(type);
            test = Data(name is null ? null : $"({{0}} is {name})", NumberType.Bool, pattern.Syntax, value);
            narrowed = As(type, pattern, value);
        }
        else if (!matchesNull && !type.IsValueType)
        {
            test = Term.Not(IsNull(value, pattern.Syntax));
        }

        if (declared is not null)
            Bind(declared, narrowed);
        return (test, narrowed);
    }

    private Term As(ITypeSymbol type, IPatternOperation pattern, Term value) =>
        SymbolEqualityComparer.Default.Equals(pattern.InputType, type)
            ? value
            : Data(Name(type) is { } name ? $"(({name}){{0}})" : null, NumberTypes.Of(type), pattern.Syntax, value);

    private static Term IsNull(Term value, SyntaxNode syntax) => Data("({0} is null)", NumberType.Bool, syntax, value);
}
