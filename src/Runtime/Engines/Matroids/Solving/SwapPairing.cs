namespace MConvex.Runtime.Engines.Matroids;

/// <summary>
/// Gabow and Tarjan's divide and conquer. Let candidates enter a basis cheapest first, each in place of the dearest
/// member of its circuit that may leave. Those swaps, sorted by price, lead through the cheapest basis of every count.
/// The cheaper half of the candidates displaces what the greedy method then leaves out, which splits the pairing into
/// two of half the size: O(k log k) independence tests for k swaps.
/// </summary>
/// <param name="set">The members that stay. The pairing grows it and shrinks it back, in place of contracting.</param>
/// <param name="wants">Whether a swap would be of use. A part whose best conceivable swap is not is left out.</param>
/// <param name="take">Receives the swaps that are wanted, dearest entering end first.</param>
internal sealed class SwapPairing(PaddedSet set, Func<Transition, bool> wants, Action<Transition> take)
{
    /// <summary>Finds the swaps from the current basis.</summary>
    /// <param name="members">The rest of the basis, cheapest first. They are reordered.</param>
    /// <param name="candidates">The ends that may enter, cheapest first.</param>
    public void Find(Span<int> members, ReadOnlySpan<int> candidates)
    {
        var staying = set.Size;
        set.AddGreedily(candidates);
        var entering = set.Members[staying..].ToArray();
        MoveDisplacedToFront(members);
        set.ShrinkTo(staying);
        set.AddAll(members[entering.Length..]);
        Pair(members[..entering.Length], entering);
        set.ShrinkTo(staying);
    }

    /// <summary>Pairs two lists, each cheapest first, of which either would fill the set.</summary>
    private void Pair(Span<int> leaving, ReadOnlySpan<int> entering)
    {
        if (entering.IsEmpty || !wants(new Transition(leaving[^1], entering[0])))
            return;
        if (entering.Length == 1)
        {
            take(new Transition(leaving[0], entering[0]));
            return;
        }

        var staying = set.Size;
        var half = entering.Length / 2;
        set.AddAll(entering[..half]);
        MoveDisplacedToFront(leaving);

        // The dearer candidates pair up with the cheaper ones already in.
        set.ShrinkTo(staying + half);
        Pair(leaving[half..], entering[half..]);
        set.ShrinkTo(staying);

        // The cheaper candidates pair up with the members that they displace, while the other members stay.
        set.AddAll(leaving[half..]);
        Pair(leaving[..half], entering[..half]);
        set.ShrinkTo(staying);
    }

    /// <summary>
    /// Fills the set from the members, and puts first those that find no room. Both parts keep their order.
    /// </summary>
    private void MoveDisplacedToFront(Span<int> members)
    {
        var size = set.Size;
        var displaced = 0;
        foreach (var member in members)
        {
            if (!set.TryAdd(member))
                members[displaced++] = member;
        }

        set.RequireFull();
        set.Members[size..].CopyTo(members[displaced..]);
    }
}
