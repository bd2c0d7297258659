using MConvex.Analysis;
using MConvex.Analysis.Declarations;
using MConvex.Generator.Core;
using MConvex.Generator.Specs;
using static MConvex.Generator.Core.Spelling;

namespace MConvex.Generator.Writing;

/// <summary>Writes what lets an analyzer, or else the runtime, find a tag that the generator did not see.</summary>
internal static class AuditWriter
{
    private const int TagLineWidth = 70;
    private const string CodeAnalysis = "global::System.Diagnostics.CodeAnalysis.";

    private static readonly string[] KeptMembers =
    [
        "PublicFields", "NonPublicFields", "PublicProperties", "NonPublicProperties",
        "PublicMethods", "NonPublicMethods",
    ];

    // A trimmer gives these for a kept member that would be unsafe to call. The audit calls none.
    private static readonly string[] CallWarnings = ["IL2026", "IL2110", "IL2111", "IL3002", "IL3050"];

    public static void WriteBoundTags(CodeWriter code, AuditSpec audit)
    {
        var lines = new List<string> { "" };
        foreach (var word in audit.BoundTags)
        {
            if (lines[lines.Count - 1].Length > TagLineWidth)
                lines.Add("");
            lines[lines.Count - 1] += word + " ";
        }

        code.Line("// The attributes that are bound here. Any other on the finished model is an error.");
        code.Line($"private const string {BoundTags.Constant} =");
        code.Indented([.. lines.Select((line, index) => Literal(line) + (index < lines.Count - 1 ? " +" : ";"))]);
        code.Gap();
    }

    /// <summary>Where the audit is the only check, a trimmer must leave it the members to look at.</summary>
    public static void WriteTrimmerHints(CodeWriter code, AuditSpec audit)
    {
        if (audit.Analyzers is not AnalyzerMode.Off)
            return;

        var kinds = KeptMembers.Select(kind => $"{CodeAnalysis}DynamicallyAccessedMemberTypes.{kind}").ToList();
        foreach (var type in audit.OwnTypes)
        {
            code.Line($"[{CodeAnalysis}DynamicDependency(");
            code.Indented([.. kinds.Select((kind, index) => kind + (index < kinds.Count - 1 ? " |" : ","))]);
            code.Indented($"typeof({type}))]");
        }

        foreach (var warning in CallWarnings)
            code.Line($"[{CodeAnalysis}UnconditionalSuppressMessage(\"Trimming\", {Literal(warning)})]");
    }

    public static void WriteCall(CodeWriter code, AuditSpec audit)
    {
        if (audit.IsLeftToRuntime)
            code.Line($"{Services}TagAudit.Require(model, {BoundTags.Constant});");
    }
}
