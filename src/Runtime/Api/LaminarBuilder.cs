using System.Numerics;
using MConvex.CompilerServices;

namespace MConvex;

/// <summary>Builds a model that is known only at run time, in which any two groups are nested or disjoint.</summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public sealed class LaminarBuilder<TCost> : ModelBuilder<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>Makes a problem of what was added so far.</summary>
    /// <exception cref="InvalidModelException">Groups cross, or hold an element twice.</exception>
    public Problem<TCost> Build() => new(Bind().CreateEngines(static function => function));

    /// <summary>Checks what was added so far, and gives its cost as an oracle.</summary>
    /// <exception cref="InfeasibleException">No solution satisfies the bounds.</exception>
    /// <exception cref="InvalidModelException">Groups cross, or a cost is not convex.</exception>
    public IOracle<TCost> CreateOracle() => Bind().CreateFunction();

    private Binding<DelegateTerms<TCost>, TCost> Bind() => Members.Bind<DelegateTerms<TCost>, TCost>(Terms);
}
