using System.ComponentModel;

namespace MConvex.CompilerServices;

/// <summary>For generated code: what the compiler knows of the convexity of a cost method.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Proof
{
    /// <summary>Nothing, so it is checked by value.</summary>
    None,

    /// <summary>It is convex if its conditions on the data hold.</summary>
    Proved,

    /// <summary>Its author vouches for it.</summary>
    Assumed,

    /// <summary>Its author asks for a check at every amount.</summary>
    CheckByValue,
}
