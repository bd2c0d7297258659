using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using MConvex.Analysis.Convexity.Terms;
using MConvex.Analysis.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

/// <summary>
/// Turns a cost method into a <see cref="Term"/> by running it on symbols. It fails closed: an operation that it does
/// not list makes the whole method opaque, even if its value is dropped, since it may have changed what others read.
/// </summary>
internal sealed partial class BodyReader
{
    private const int MaxCallDepth = 48;
    private const string Recurses = "recurses too deeply";
    private const string NotFollowed = "is code that the prover does not follow";

    // What a method that returns nothing gives, and a variable holds until it is assigned. No valid code reads it.
    private static readonly Term NoValue = Term.Create(Op.Data, "default", NumberType.Other, null);

    private readonly SourceBodies bodies;
    private readonly INamedTypeSymbol model;
    private readonly Budget budget;
    private readonly Term modelInstance = Term.Create(Op.Data, "this", NumberType.Other, null);
    private ImmutableDictionary<ISymbol, Term> variables =
        ImmutableDictionary.Create<ISymbol, Term>(SymbolEqualityComparer.Default);
    private Term? instance;
    private ITypeSymbol? instanceType;

    // The first statement that was not followed, after which nothing that was read means anything.
    private Term? obstacle;

    // The first value that was not followed. The arithmetic round it can still be guarded against overflow.
    private Term? unknown;
    private int callDepth;

    private BodyReader(SourceBodies bodies, INamedTypeSymbol model, Budget budget)
    {
        this.bodies = bodies;
        this.model = model;
        this.budget = budget;
        instance = modelInstance;
        instanceType = model;
    }

    /// <summary>
    /// Reads a cost. Recursion on the amount ends only for a known one, so a short range is read one by one.
    /// </summary>
    public static Term Read(
        IMethodSymbol method,
        INamedTypeSymbol model,
        (long Min, long Max) range,
        SourceBodies bodies,
        CancellationToken cancellationToken)
    {
        var parameter = method.Parameters.Last();
        var amountType = parameter.Type.IsBool() ? NumberType.Int : NumberTypes.Of(parameter.Type);
        var amount = Term.Amount(amountType, parameter.Name);
        var cost = Read(method, model, amount, bodies, new Budget(Budget.Reading, cancellationToken));
        if (range.Max - range.Min >= MaxCallDepth || cost.Find(part => part.Text is Recurses or Term.TooLong) is null)
            return cost;

        var budget = new Budget(4 * Budget.Reading, cancellationToken);
        var each = Among(
            amount, range.Min, range.Max, null, at => Read(method, model, Term.Of(amount.Type, at), bodies, budget));
        return each.Uses.HasFlag(Uses.Opaque) ? cost : each;
    }

    private static Term Read(
        IMethodSymbol method, INamedTypeSymbol model, Term amount, SourceBodies bodies, Budget budget)
    {
        var type = NumberTypes.Of(method.ReturnType);
        if (SourceBodies.MayBeOverridden(method) && (!model.IsSealed || IsOverriddenIn(model, method)))
            return Term.Opaque(type, null, "can be overridden");
        if (bodies.Of(method) is not { } body)
            return Term.Opaque(type, null, "has no body in this project");

        var reader = new BodyReader(bodies, model, budget);
        var parameters = (method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition).Parameters;
        foreach (var parameter in parameters.Take(parameters.Length - 1))
            reader.Bind(parameter, AsData(parameter));
        reader.Bind(parameters.Last(), AsGiven(amount, parameters.Last()));

        try
        {
            var result = reader.Run(body);
            return reader.obstacle ?? (result.Uses.HasFlag(Uses.Opaque) ? result : reader.unknown ?? result);
        }
        catch (Exception exception) when (BudgetExceededException.IsLike(exception))
        {
            return Term.Opaque(type, null, Term.TooLong);
        }
    }

    private static Term AsData(IParameterSymbol parameter) => Term.Create(
        Op.Data,
        Suppressed(Placeholders.BeforeAmount[parameter.Ordinal], parameter.Type),
        NumberTypes.Of(parameter.Type),
        null);

    private static Term AsGiven(Term amount, IParameterSymbol parameter) => parameter.Type.IsBool()
        ? Term.Create(Op.Less, NumberType.Bool, null, Term.Of(amount.Type, 0), amount)
        : amount;

    private static bool IsOverriddenIn(INamedTypeSymbol model, IMethodSymbol method) =>
        Below(model, method.ContainingType).SelectMany(type => type.GetMembers(method.Name)).Any(m => m.IsOverride);

    /// <summary>A type and its bases, up to but without <paramref name="ancestor"/>.</summary>
    private static IEnumerable<ITypeSymbol> Below(ITypeSymbol? type, ITypeSymbol? ancestor)
    {
        while (type is not null
            && !SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, ancestor?.OriginalDefinition))
        {
            yield return type;
            type = type.BaseType;
        }
    }

    private static Term Opaque(IOperation operation, string reason = NotFollowed) =>
        Term.Opaque(NumberTypes.Of(operation.Type), operation.Syntax, reason);

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private Term GiveUp(IOperation operation) => obstacle ??= Opaque(operation);

    /// <summary>Records a value that was not followed, so that dropping it does not hide it.</summary>
    private Term RecordIfOpaque(Term value)
    {
        if (value.Uses.HasFlag(Uses.Opaque))
            unknown ??= value.Find(part => part.Op == Op.Opaque);
        return value;
    }

    /// <summary>Reads code on trial: null, and no harm to the method, if any of it cannot be followed.</summary>
    private Term? Attempt(Func<Term> read)
    {
        var before = (obstacle, unknown);
        obstacle = null;
        unknown = null;
        var value = RecordIfOpaque(read());
        var isFollowed = obstacle is null && unknown is null;
        (obstacle, unknown) = before;
        return isFollowed ? value : null;
    }

    private void Bind(ISymbol variable, Term value) =>
        variables = variables.SetItem(variable.OriginalDefinition, value);

    private void Step()
    {
        budget.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    private Term Run(IBlockOperation body)
    {
        if (body.Syntax.ContainsDiagnostics && body.Syntax.GetDiagnostics().Any(IsError)
            || body.Descendants().Any(part => part is IInvalidOperation || part.Type?.TypeKind == TypeKind.Error))
        {
            return GiveUp(body);
        }

        var exit = (Exit)Execute(body).Then(exit => exit with
        {
            Flow = Flow.Return,
            Result = exit.Result ?? NoValue,
        });
        variables = exit.Variables;
        return exit.Result!;
    }
}
