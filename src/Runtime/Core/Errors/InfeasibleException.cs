namespace MConvex;

/// <summary>No solution satisfies the bounds.</summary>
public sealed class InfeasibleException : MConvexException
{
    internal InfeasibleException(string message, IReadOnlyList<ConflictingBound>? conflict = null)
        : base(message) => Conflict = conflict ?? [];

    /// <summary>
    /// Bounds that cannot all hold, but can if any one of them is dropped. It is empty where the cause is no set of
    /// bounds, such as a budget below the least cost. From <c>MatroidIntersection</c> it may hold more than it must.
    /// </summary>
    public IReadOnlyList<ConflictingBound> Conflict { get; }
}

/// <summary>One of the bounds that make a model infeasible.</summary>
/// <param name="Member">The declared name of the element, group, collection, grouping or total.</param>
/// <param name="Item">
/// The position of the item or key within the member, or null for a member with a single amount.
/// </param>
/// <param name="Name">The member with its item or key, for display.</param>
/// <param name="Bounds">The side of the bounds that takes part in the conflict.</param>
public sealed record ConflictingBound(string Member, int? Item, string Name, Bounds Bounds);
