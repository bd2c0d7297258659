using System.Numerics;
using MConvex.Runtime.Model;

namespace MConvex;

/// <summary>
/// Builds a model that is known only at run time, whose groups may form two families, such as rows and columns, or
/// whose elements flow between balances.
/// </summary>
/// <typeparam name="TCost"><see cref="long"/>, <see cref="decimal"/> or <see cref="double"/>.</typeparam>
public sealed class NetworkBuilder<TCost> : ModelBuilder<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <summary>Adds a place for arcs to leave and enter. Its amount is what arrives less what leaves.</summary>
    /// <param name="name">Its name in messages.</param>
    /// <param name="bounds">Limits on that amount: negative for a supply. Without any it is exactly 0.</param>
    /// <param name="cost">A convex cost of that amount.</param>
    public LaminarNode Balance(string name, Bounds? bounds = null, Func<long, TCost>? cost = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Add(Members.Balance(name, bounds), cost);
    }

    /// <summary>Adds an element whose amount leaves one balance and enters another.</summary>
    /// <param name="name">Its name in messages and tables.</param>
    /// <param name="from">The balance that it leaves, or null for the outside.</param>
    /// <param name="to">The balance that it enters, or null for the outside.</param>
    /// <param name="bounds">Its limits; it starts from 0 unless a lower one is stated.</param>
    /// <param name="cost">A convex cost of its amount.</param>
    /// <param name="counted">Whether it counts in the Pareto front.</param>
    /// <param name="rank">Its rank in the lexicographic front, where the lowest is avoided most.</param>
    public LaminarNode Arc(
        string name,
        LaminarNode? from,
        LaminarNode? to,
        Bounds bounds = default,
        Func<long, TCost>? cost = null,
        bool counted = false,
        int? rank = null)
    {
        var tail = EndAt(from, nameof(from));
        var head = EndAt(to, nameof(to));
        var element = Element(name, bounds, cost, counted, rank);
        element.Target.Tails = tail;
        element.Target.Heads = head;
        return element;
    }

    /// <summary>Makes a problem of what was added so far.</summary>
    /// <exception cref="InvalidModelException">The groups are not two families, or one repeats an element.</exception>
    public Problem<TCost> Build() => new(Members.BindNetwork<DelegateTerms<TCost>, TCost>(Terms).Engines);

    private BalanceKeys? EndAt(LaminarNode? balance, string parameter)
    {
        if (balance is null)
            return null;
        return balance.Builder == this && balance.Target.Kind == TargetKind.Balance
            ? new BalanceKeys(balance.Target, [0])
            : throw new ArgumentException($"'{balance.Name}' is no balance of this builder.", parameter);
    }
}
