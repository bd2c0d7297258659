using MConvex.CompilerServices;

namespace MConvex;

/// <summary>An element, a group, a balance or the total of a builder. It indexes a solution.</summary>
public sealed class LaminarNode
{
    internal LaminarNode(object builder, Target target)
    {
        Builder = builder;
        Target = target;
    }

    /// <summary>The name that it was given.</summary>
    public string Name => Target.Name;

    internal object Builder { get; }

    internal Target Target { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
