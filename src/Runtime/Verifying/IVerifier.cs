using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex.Runtime.Verifying;

/// <summary>Checks answers from the optimality conditions, with none of the search's algorithms.</summary>
internal interface IVerifier<TCost>
    where TCost : struct, INumber<TCost>
{
    Verification CheckMinimum(TCost cost, Allocation amounts);

    Verification CheckFront(IEnumerable<(TCost Cost, long Count, Allocation Amounts)> points, Objective counted);
}
