using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MConvex.Runtime.Core;

/// <summary>
/// Reads the processor's overflow flag, through the C runtime that .NET has loaded already. No value tells the
/// infinity of <c>Math.Exp(1000)</c> from that of <c>1.0 / 0</c> or of a constant, but only the first raises this flag.
/// </summary>
internal static unsafe class FloatingPointStatus
{
    // The flags lie in other places on each platform, but the one for overflow is always among these.
    private const int LowFlags = 0x1F;

    private static readonly delegate* unmanaged[Cdecl]<int, int> ClearFlags;
    private static readonly delegate* unmanaged[Cdecl]<int, int> TestFlags;

    // It stays 0 where the flags cannot be read, as in a browser.
    private static readonly int OverflowFlag;

    static FloatingPointStatus()
    {
        if (OperatingSystem.IsBrowser())
            return;
        if (!TryFind("feclearexcept", out var clear) || !TryFind("fetestexcept", out var test))
            return;
        ClearFlags = (delegate* unmanaged[Cdecl]<int, int>)clear;
        TestFlags = (delegate* unmanaged[Cdecl]<int, int>)test;

        // An overflow is inexact too, so its own flag is the one that a plain rounding does not raise.
        OverflowFlag = RaisedBy(static () => Square(1e300)) & ~RaisedBy(static () => Square(0.1));
    }

    public static bool OverflowsIn(Action work) => OverflowFlag != 0 && (RaisedBy(work) & OverflowFlag) != 0;

    private static int RaisedBy(Action work)
    {
        // Compiling the work may raise flags of its own, so it runs once before they are cleared.
        work();
        _ = ClearFlags(LowFlags);
        work();
        return TestFlags(LowFlags);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static double Square(double value) => value * value;

    private static bool TryFind(string function, out nint address)
    {
        foreach (var name in (string[])["libm.so.6", "ucrtbase.dll", "/usr/lib/libSystem.dylib", "libm.so", "libc"])
        {
            if (NativeLibrary.TryLoad(name, out var library)
                && NativeLibrary.TryGetExport(library, function, out address))
                return true;
        }

        address = 0;
        return false;
    }
}
