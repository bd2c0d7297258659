using System.Numerics;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model.Terms;

/// <summary>What a cost method returns at one amount.</summary>
internal readonly record struct Sample<TCost>(long Amount, TCost Value)
    where TCost : struct, INumber<TCost>
{
    public override string ToString() => $"{Text.Number(Value)} at {Text.Number(Amount)}";
}
