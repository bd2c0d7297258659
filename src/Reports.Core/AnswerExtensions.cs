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
        var view = new AnswerView(PriorityCosts.Named(answer.Costs, answer.Amounts), answer.Amounts);
        return new(answer switch
        {
            Minimum<TCost, TSolution> minimum => view with { IsUnique = minimum.IsUnique },
            CountedMinimum<TCost, TSolution> counted => view with { Count = counted.Count },
            LexicographicMinimum<TCost, TSolution> ranked => view with { Ranks = ranked.Ranks, Counts = ranked.Counts },
            _ => view,
        });
    }
}
