using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MConvex.Analysis.Declarations;

/// <summary>One operand of a group's sum. It has no target if it is anything but an element or a group.</summary>
internal sealed record Summand(ExpressionSyntax Syntax, TargetDeclaration? Target);

/// <summary>The body of a <c>[Group]</c> property, taken apart at each plus sign.</summary>
/// <param name="Summands">The operands from left to right; none if the body is not a single expression.</param>
internal sealed record GroupSum(IReadOnlyList<Summand> Summands)
{
    public static GroupSum Read(
        ISymbol group, Func<string, TargetDeclaration?> find, CancellationToken cancellationToken)
    {
        var summands = new List<Summand>();
        var pending = new Stack<ExpressionSyntax>();
        var getter = (group as IPropertySymbol)?.GetMethod;
        var syntax = (getter?.PartialImplementationPart ?? getter)?.DeclaringSyntaxReferences.FirstOrDefault();
        if (Body(syntax?.GetSyntax(cancellationToken)) is { } body)
            pending.Push(body);

        while (pending.Count > 0)
        {
            switch (pending.Pop())
            {
                case BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression):
                    pending.Push(sum.Right);
                    pending.Push(sum.Left);
                    break;
                case ParenthesizedExpressionSyntax parenthesized:
                    pending.Push(parenthesized.Expression);
                    break;
                case CheckedExpressionSyntax @checked:
                    pending.Push(@checked.Expression);
                    break;
                case CastExpressionSyntax { Type: PredefinedTypeSyntax { Keyword.Text: "long" } } widening:
                    pending.Push(widening.Expression);
                    break;
                case ConditionalExpressionSyntax
                {
                    WhenTrue: LiteralExpressionSyntax { Token.Value: 1 or 1L },
                    WhenFalse: LiteralExpressionSyntax { Token.Value: 0 or 0L },
                } choice when MemberName(choice.Condition) is { } flag && find(flag) is { IsBool: true }:
                    pending.Push(choice.Condition);
                    break;
                case var operand:
                    var target = MemberName(operand) is { } name ? find(name) : null;
                    summands.Add(new Summand(operand, target?.Kind is Role.Element or Role.Group ? target : null));
                    break;
            }
        }

        return new GroupSum(summands);
    }

    private static ExpressionSyntax? Body(SyntaxNode? getter) => getter switch
    {
        ArrowExpressionClauseSyntax arrow => arrow.Expression,
        AccessorDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
        AccessorDeclarationSyntax { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
        _ => null,
    };

    private static string? MemberName(ExpressionSyntax operand) => operand switch
    {
        IdentifierNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax } access => MemberName(access.Name),
        _ => null,
    };
}
