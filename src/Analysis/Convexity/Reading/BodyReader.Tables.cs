using MConvex.Analysis.Convexity.Terms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MConvex.Analysis.Convexity.Reading;

// Arrays that are written out in the source, and fields that keep the value they start with.
internal sealed partial class BodyReader
{
    private static Term Table(IOperation array, IEnumerable<Term> items) =>
        Term.Create(Op.Table, NotFollowed, NumberType.Other, array.Syntax, [.. items]);

    /// <summary>The oldest compiler that we run in has no interface for a collection expression.</summary>
    private Term ReadCollection(IOperation collection, IArrayTypeSymbol type) =>
        NumberTypes.Of(type.ElementType) is var itemType && itemType.IsNumber()
        && collection.ChildOperations.All(item => NumberTypes.Of(item.Type).IsNumber())
            ? Table(collection, collection.ChildOperations.Select(item => Read(item).ConvertTo(itemType, item.Syntax)))
            : ReadOtherData(collection);

    private Term ReadField(IFieldReferenceOperation reference)
    {
        // Only literals and constants: another field may not have been initialised yet.
        var initializer = callDepth < MaxCallDepth ? bodies.Of(reference.Field) : null;
        if (initializer is not null && initializer.DescendantsAndSelf()
            .All(part => part is not IMemberReferenceOperation || part.ConstantValue.HasValue))
        {
            callDepth++;
            var value = Attempt(() => Read(initializer));
            callDepth--;
            if (value?.Op == Op.Constant
                || (value?.Op == Op.Table && value.Operands.All(it => it.Op == Op.Constant) && IsScanned(reference)))
                return value;
        }

        var field = reference.Field.CorrespondingTupleField ?? reference.Field;
        return MemberAsData(reference, field, reference.Instance is null ? null : Read(reference.Instance), [])
            ?? Opaque(reference, "cannot be read from the model");
    }

    /// <summary>An array that data indexes is better left as data.</summary>
    private bool IsScanned(IFieldReferenceOperation array) =>
        array.Parent is not IArrayElementReferenceOperation { Indices: [var index] }
        || HasEffects(index) || !Read(index).Uses.HasFlag(Uses.Data);

    private Term ReadElement(IArrayElementReferenceOperation element)
    {
        var array = Read(element.ArrayReference);
        var indices = element.Indices.Select(Read).ToArray();
        if (array.Op != Op.Table || indices is not [var index] || !index.Type.IsInteger())
        {
            return indices.Any(part => part.Uses.HasFlag(Uses.Amount))
                ? Opaque(element, "looks the amount up in a table that may change")
                : Data($"{{0}}[{Holes(1, indices.Length)}]", element, [array, .. indices]);
        }

        var count = array.Operands.Length;
        var outside = Term.Create(Op.Throw, NumberTypes.Of(element.Type), element.Syntax);
        return Among(index, -1, count, element.Syntax, at => at >= 0 && at < count ? array[(int)at] : outside);
    }

    /// <summary>
    /// Chooses a term by binary search on an index. The first and last stand for all beyond them too.
    /// </summary>
    private static Term Among(Term index, long first, long last, SyntaxNode? syntax, Func<long, Term> item)
    {
        if (first == last)
            return item(first);

        var middle = (first + last) >> 1;
        var position = index.ConvertTo(NumberType.Long, null);
        var limit = Term.Of(NumberType.Long, middle);
        var test = Term.Create(Op.LessOrEqual, NumberType.Bool, syntax, position, limit);
        return Term.If(
            test, Among(index, first, middle, syntax, item), Among(index, middle + 1, last, syntax, item), syntax);
    }
}
