using Microsoft.CodeAnalysis;

namespace MConvex.Analysis.Convexity.Terms;

/// <summary>The types whose arithmetic the prover follows. Values of any other type can only be data.</summary>
internal enum NumberType
{
    Other,
    Bool,
    SByte,
    Byte,
    Short,
    UShort,
    Int,
    UInt,
    Long,
    Float,
    Double,
    Decimal,
}

internal static class NumberTypes
{
    public static NumberType Of(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Boolean => NumberType.Bool,
        SpecialType.System_SByte => NumberType.SByte,
        SpecialType.System_Byte => NumberType.Byte,
        SpecialType.System_Int16 => NumberType.Short,
        SpecialType.System_UInt16 => NumberType.UShort,
        SpecialType.System_Int32 => NumberType.Int,
        SpecialType.System_UInt32 => NumberType.UInt,
        SpecialType.System_Int64 => NumberType.Long,
        SpecialType.System_Single => NumberType.Float,
        SpecialType.System_Double => NumberType.Double,
        SpecialType.System_Decimal => NumberType.Decimal,
        _ => NumberType.Other,
    };

    public static bool IsNumber(this NumberType type) => type >= NumberType.SByte;

    public static bool IsInteger(this NumberType type) => type is >= NumberType.SByte and <= NumberType.Long;

    public static string Keyword(this NumberType type) => type.ToString().ToLowerInvariant();

    public static (long Min, long Max) Limits(this NumberType type) => type switch
    {
        NumberType.SByte => (sbyte.MinValue, sbyte.MaxValue),
        NumberType.Byte => (byte.MinValue, byte.MaxValue),
        NumberType.Short => (short.MinValue, short.MaxValue),
        NumberType.UShort => (ushort.MinValue, ushort.MaxValue),
        NumberType.Int => (int.MinValue, int.MaxValue),
        NumberType.UInt => (uint.MinValue, uint.MaxValue),
        _ => (long.MinValue, long.MaxValue),
    };
}
