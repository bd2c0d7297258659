using MConvex;

/// <summary>Splits an order between two of our own plants and an importer.</summary>
[LaminarConvex]
public partial class Orders
{
    // The amounts to choose. The front trades the cost against the amounts that are [Counted].
    [Element(0, 7)] public int North { get; set; }
    [Element(0, 6)] public int South { get; set; }
    [Element(0, 10), Counted] public int Imported { get; set; }

    // Limits on sums of them.
    [Group(Max = 10)] public int Local => North + South;
    [Total] public int Pallets { get; init; } = 12;

    // Each further unit must cost at least as much as the one before. The build checks that.
    [Cost(nameof(North))] static long NorthCost(int pallets) => 30L * pallets + 2L * pallets * pallets;
    [Cost(nameof(South))] static long SouthCost(int pallets) => 25L * pallets + 3L * pallets * pallets;
    [Cost(nameof(Imported))] static long ImportCost(int pallets) => 38L * pallets;
}
