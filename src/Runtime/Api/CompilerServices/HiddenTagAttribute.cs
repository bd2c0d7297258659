using System.ComponentModel;

namespace MConvex.CompilerServices;

/// <summary>
/// For generated code: tells other projects of a tagged member that their compiler cannot see, so that a model which
/// inherits it is refused.
/// </summary>
/// <param name="member">The documentation ID of the member.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class HiddenTagAttribute(string member) : Attribute
{
    /// <summary>The documentation ID of the member.</summary>
    public string Member { get; } = member;
}
