using MConvex.Analysis;
using MConvex.Generator.Core;

namespace MConvex.Generator.Specs;

/// <summary>What is needed to tell whether the finished model has tags that the generator did not see.</summary>
/// <param name="BoundTags">A word for each tag that the generator saw.</param>
/// <param name="OwnTypes">The model and its base classes in this project, which other generators may add to.</param>
/// <param name="HasForeignBase">Whether a base class is in another assembly, whose private members nobody sees.</param>
internal sealed record AuditSpec(EquatableArray<string> BoundTags, EquatableArray<string> OwnTypes, bool HasForeignBase)
{
    public AnalyzerMode Analyzers { get; init; }

    /// <summary>Whether the build cannot tell, so that the runtime must look.</summary>
    public bool IsLeftToRuntime => HasForeignBase || Analyzers is not AnalyzerMode.On;
}
