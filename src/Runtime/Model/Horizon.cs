using MConvex.Runtime.Core;

namespace MConvex.Runtime.Model;

/// <summary>
/// A provisional bound on the elements that nothing else bounds. It spares the cost methods amounts far beyond any use,
/// on which a loop would never end. By convexity an answer within it is the true one; otherwise the solve starts again.
/// </summary>
internal static class Horizon
{
    private const int Growth = 256;

    /// <summary>Whether the declared bounds together leave some element no limit.</summary>
    public static bool IsNeeded(DeclaredModel model)
    {
        // Narrowing opens no range, so most models are settled without it.
        var allowed = model.DeclaredRanges();
        return IsNeeded(model, allowed) && model.Tighten(allowed) is null && IsNeeded(model, allowed);
    }

    /// <summary>Whether some element has no limit in ranges that are already narrowed by each other.</summary>
    public static bool IsNeeded(DeclaredModel model, Ranges allowed) =>
        allowed.Max.AsSpan(0, model.ElementCount).Contains(long.MaxValue)
        || allowed.Min.AsSpan(0, model.ElementCount).Contains(long.MinValue);

    /// <summary>
    /// The sum of all bounds and the baseline, in size. If there is a solution, there is one within this distance of 0.
    /// </summary>
    public static double SumOfBounds(DeclaredModel model, Ranges stated) =>
        stated.Min.Concat(stated.Max).Concat(model.Counted?.Baseline?.Amounts ?? [])
            .Where(bound => bound is not (long.MinValue or long.MaxValue))
            .Sum(bound => Math.Abs((double)bound));

    /// <summary>The horizon, or null if it would be no nearer than the end of the numbers.</summary>
    public static long? Of(DeclaredModel model, SolveContext context)
    {
        var horizon = (2 * SumOfBounds(model, model.DeclaredRanges())) + context.Headroom;
        return horizon < Amounts.Limit / 2 ? (long)horizon : null;
    }

    /// <summary>
    /// Headroom for the whole front that starts at a minimum. Each step lowers a count, and moves an element by one.
    /// </summary>
    public static long HeadroomAround(IEnumerable<long> minimum) =>
        long.CreateSaturating((2 * minimum.Sum(amount => Math.Abs((double)amount))) + SolveContext.LeastHeadroom);

    public static InvalidModelException EndlessFront() => new(
        "The front has no end: the count can fall for ever. Give a lower bound to what is counted, or an upper bound "
        + "to what takes its place.");

    /// <summary>Solves, with a wider horizon each time that the answer may lie beyond it.</summary>
    public static TResult WidenFor<TResult>(SolveContext context, Func<SolveContext, TResult> solve)
    {
        HorizonException? last = null;
        while (true)
        {
            try
            {
                return solve(context);
            }
            catch (HorizonException reached)
            {
                last = reached;
                context.Headroom = long.CreateSaturating((double)reached.Horizon * Growth);
                context.Points = 0;
            }
            catch (InvalidModelException failure) when (last is { Horizon: > uint.MaxValue, Refusal: { } refusal })
            {
                // This far out a cost may wrap, and the missing bound is the fault to tell of.
                throw new InvalidModelException(refusal, failure);
            }
        }
    }
}

/// <summary>The answer may lie beyond the horizon. It never reaches a user.</summary>
internal sealed class HorizonException(long horizon) : Exception
{
    public long Horizon { get; } = horizon;

    /// <summary>What to tell the user if no wider horizon helps, where it is known which element got there.</summary>
    public string? Refusal { get; init; }
}
