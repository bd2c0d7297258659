using System.ComponentModel;
using System.Numerics;

namespace MConvex.CompilerServices;

/// <summary>For generated code: an oracle that lets a solver see the model behind it, and so use its groups.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedOracle<TCost> : IOracle<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>The same function as the runtime has bound it.</summary>
    IOracle<TCost> Bound { get; }
}
