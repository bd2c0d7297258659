using MConvex.CompilerServices;

namespace MConvex.Runtime.Model;

/// <summary>All that a model declares, before anything is known of its structure.</summary>
/// <param name="Targets">The members with amounts.</param>
/// <param name="Terms">The cost methods.</param>
/// <param name="Marks">Which elements are counted or ranked.</param>
internal sealed record Declarations(Target[] Targets, Term[] Terms, ObjectiveMarks Marks)
{
    public int ElementCount { get; } = Targets.Sum(target => target.Kind == TargetKind.Elements ? target.Count : 0);
}
