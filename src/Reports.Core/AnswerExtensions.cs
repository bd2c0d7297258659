using System.Numerics;
using MConvex.Reports.Views;

namespace MConvex.Reports;

/// <summary>Turns single answers into reports.</summary>
public static class AnswerExtensions
{
    /// <summary>Prepares to write an answer, such as that of <c>Minimize()</c>, as a table.</summary>
    public static AnswerReport ToReport<TCost, TSolution>(this Answer<TCost, TSolution> answer)
        where TCost : struct, INumber<TCost>
    {
        ArgumentNullException.ThrowIfNull(answer);
        return new(new AnswerView(
            PriorityCosts.Named(answer.Costs, answer.Amounts),
            answer.Amounts,
            (answer as CountedMinimum<TCost, TSolution>)?.Count,
            (answer as Minimum<TCost, TSolution>)?.IsUnique));
    }
}
