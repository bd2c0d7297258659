using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MConvex.Runtime.Core;

/// <summary>
/// Working arrays that one solve leaves to the next, which then needs no fresh pages. One that is never given back is
/// only garbage.
/// </summary>
internal static class Scratch
{
    // Smaller arrays are cheap to allocate. Larger ones would stay alive in the pool while the rest of a solve needs
    // the room.
    private const long LeastBytes = 1 << 16;
    private const long MostBytes = 1 << 24;

    /// <summary>An array of at least this length, with any contents.</summary>
    public static T[] Take<T>(int length) =>
        IsPooled<T>(length) ? ArrayPool<T>.Shared.Rent(length) : GC.AllocateUninitializedArray<T>(length);

    public static void GiveBack<T>(ref T[] array)
    {
        if (IsPooled<T>(array.Length) && int.IsPow2(array.Length))
            ArrayPool<T>.Shared.Return(array);
        array = [];
    }

    /// <summary>The pool rounds each length up to a power of two.</summary>
    private static bool IsPooled<T>(int length) =>
        (long)BitOperations.RoundUpToPowerOf2((uint)length) * Unsafe.SizeOf<T>() is >= LeastBytes and <= MostBytes;
}
