namespace MConvex.Solvers.OnOracles;

/// <summary>The layout of a problem that is only a list of named elements.</summary>
internal sealed class OracleLayout(int elementCount, Func<int, string> nameOf) : Layout(elementCount)
{
    public override string NameOf(int element) => nameOf(element);
}
