using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace MConvex.Runtime.Core;

/// <summary>Hints to the processor's cache.</summary>
internal static class Cache
{
    /// <summary>
    /// Starts to fetch an entry that will soon be needed. If the collector moves it meanwhile, only the hint is lost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(T[] array, int index)
    {
        if (Sse.IsSupported && (uint)index < (uint)array.Length)
            Sse.Prefetch0(Unsafe.AsPointer(ref array[index]));
    }

    /// <summary>The same for an entry of up to 128 bytes, which may lie across three cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void PrefetchWhole<T>(T[] array, int index)
    {
        if (!Sse.IsSupported || (uint)index >= (uint)array.Length)
            return;
        var start = (byte*)Unsafe.AsPointer(ref array[index]);
        Sse.Prefetch0(start);
        Sse.Prefetch0(start + (Unsafe.SizeOf<T>() / 2));
        Sse.Prefetch0(start + Unsafe.SizeOf<T>() - 1);
    }
}
