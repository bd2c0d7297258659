using System.Numerics;
using System.Runtime.CompilerServices;
using MConvex.Runtime.Core;

namespace MConvex.Runtime.Engines.Trees.Walking;

/// <summary>
/// Many knock-out tournaments in one array, each of which knows the cheapest of its entrants' paths. One with k
/// entrants takes 2k places: the winner at 1, the two sides of place i at 2i and 2i + 1, and the entrants from k on.
/// </summary>
internal sealed class Tournaments<TCost>
    where TCost : struct, INumber<TCost>
{
    private readonly Buckets stretches;
    private readonly PricedPath<TCost>[] places;

    /// <param name="entrants">How many entrants each tournament has.</param>
    public Tournaments(int[] entrants)
    {
        // A tournament with no entrants still has a winner to read: the blocked path.
        stretches = Buckets.OfSizes(Array.ConvertAll(entrants, count => checked(2 * Math.Max(1, count))));
        var bytes = (long)stretches.Total * Unsafe.SizeOf<PricedPath<TCost>>();
        MemoryBudget.Require(bytes, "Searching the model", "Use fewer items or ranks.");
        places = GC.AllocateUninitializedArray<PricedPath<TCost>>(stretches.Total);
        Array.Fill(places, PricedPath<TCost>.Blocked);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PricedPath<TCost> Winner(int tournament) => places[stretches.StartOf(tournament) + 1];

    /// <summary>Sets an entrant's path. Unless it is an update, <see cref="PlayAll"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int tournament, int entrant, PricedPath<TCost> path, bool isUpdate)
    {
        if (isUpdate)
        {
            Update(tournament, entrant, path);
            return;
        }

        var own = PlacesOf(tournament);
        own[(own.Length / 2) + entrant] = path;
    }

    public void PlayAll(int tournament)
    {
        var own = PlacesOf(tournament);
        for (var place = (own.Length / 2) - 1; place > 0; place--)
            own[place] = PricedPath<TCost>.Cheaper(own[2 * place], own[(2 * place) + 1]);
    }

    /// <summary>Sets an entrant's path, and plays its matches again until one has the same winner as before.</summary>
    private void Update(int tournament, int entrant, PricedPath<TCost> path)
    {
        var own = PlacesOf(tournament);
        for (var place = (own.Length >> 1) + entrant; ; place >>= 1)
        {
            ref var held = ref own[place];
            if (held.Ends == path.Ends && held.Cost == path.Cost)
                return;
            held = path;
            if (place == 1)
                return;
            path = PricedPath<TCost>.Cheaper(path, own[place ^ 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<PricedPath<TCost>> PlacesOf(int tournament) => stretches.Of(tournament, places);
}
