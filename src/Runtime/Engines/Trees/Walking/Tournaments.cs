using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Core;

namespace MConvex.Engines.Trees.Walking;

/// <summary>
/// Many knock-out tournaments in one array, each of which knows the cheapest of its entrants' ways. One with k entrants
/// takes 2k places: the winner at 1, the two sides of place i at 2i and 2i + 1, and the entrants from k on.
/// </summary>
internal sealed class Tournaments<TCost>
    where TCost : struct, INumber<TCost>
{
    private const int SharedPlaces = 2048;

    private readonly int[] starts;
    private readonly PricedPath<TCost>[] places;

    /// <param name="entrants">How many entrants each tournament has.</param>
    public Tournaments(ReadOnlySpan<int> entrants)
    {
        starts = new int[entrants.Length + 1];
        for (var tournament = 0; tournament < entrants.Length; tournament++)
            starts[tournament + 1] = checked(starts[tournament] + (2 * Math.Max(1, entrants[tournament])));
        MemoryBudget.Require(
            (long)starts[^1] * Unsafe.SizeOf<PricedPath<TCost>>(), "Searching the model", "Use fewer items or ranks.");
        places = GC.AllocateUninitializedArray<PricedPath<TCost>>(starts[^1]);
        Array.Fill(places, PricedPath<TCost>.Blocked);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PricedPath<TCost> Winner(int tournament) => places[starts[tournament] + 1];

    /// <summary>The best in an entrant's part of the draw, so many rounds before the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PricedPath<TCost> Leader(int tournament, int entrant, int roundsLeft)
    {
        var own = PlacesOf(tournament);
        var place = (own.Length >> 1) + entrant;
        return own[place >> Math.Max(0, BitOperations.Log2((uint)place) - roundsLeft)];
    }

    /// <summary>Sets an entrant's way, and leaves the matches to <see cref="PlayAll"/>.</summary>
    public void Enter(int tournament, int entrant, PricedPath<TCost> way)
    {
        var own = PlacesOf(tournament);
        own[(own.Length / 2) + entrant] = way;
    }

    public void PlayAll(int tournament)
    {
        var own = PlacesOf(tournament);
        for (var place = (own.Length / 2) - 1; place > 0; place--)
            own[place] = PricedPath<TCost>.Cheaper(own[2 * place], own[(2 * place) + 1]);
    }

    /// <summary>Fetches the first matches of an entrant. The last ones are shared, so they stay in the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int tournament, int entrant)
    {
        var start = starts[tournament];
        for (var place = ((starts[tournament + 1] - start) >> 1) + entrant; place >= SharedPlaces; place >>= 1)
            Cache.Prefetch(places, start + place);
    }

    /// <summary>Sets an entrant's way, and plays its matches again until one has the same winner as before.</summary>
    public void Update(int tournament, int entrant, PricedPath<TCost> way)
    {
        var own = PlacesOf(tournament);
        for (var place = (own.Length >> 1) + entrant; ; place >>= 1)
        {
            ref var held = ref own[place];
            if (held.Ends == way.Ends && held.Cost == way.Cost)
                return;
            held = way;
            if (place == 1)
                return;
            way = PricedPath<TCost>.Cheaper(way, own[place ^ 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<PricedPath<TCost>> PlacesOf(int tournament) =>
        places.AsSpan(starts[tournament], starts[tournament + 1] - starts[tournament]);
}
