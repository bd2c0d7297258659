using MConvex.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>The keys that the items of a collection leave, or those that they enter.</summary>
/// <param name="Balance">The target that has the keys.</param>
/// <param name="Keys">For each item, the position of its key, or <see cref="Numbering.Null"/> for the outside.</param>
internal sealed record BalanceKeys(Target Balance, int[] Keys);
