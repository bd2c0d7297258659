using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Oracles;

/// <summary>The elements of a problem that is only a list of named elements.</summary>
internal sealed class NamedGroundSet(int elementCount, Func<int, string> nameOf) : GroundSet(elementCount)
{
    public override string NameOf(int element) => nameOf(element);
}
