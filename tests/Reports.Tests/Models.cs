namespace MConvex.Reports.Tests;

public sealed record Shop(string Name, string Region, long Rent, long Today);

/// <summary>Two priorities, a grouping and a baseline. An even plan has 11 in one shop and 10 in the rest.</summary>
[LaminarConvex]
public partial class Shops
{
    [Elements]
    public Shop[] All { get; } = [new("Oslo", "East", 9, 25), new("Bergen", "West", 5, 4), new("Voss", "West", 12, 2)];

    [Total] public int Staff { get; } = 31;

    [Baseline(nameof(All))] static long Today(Shop shop) => shop.Today;
    [Cost(nameof(All), Priority = 1)] static long Unevenness(Shop shop, long staff) => staff * staff;
    [Cost(nameof(All))] static long Rent(Shop shop, long staff) => shop.Rent * staff;
    [GroupBy(nameof(All))] static string Region(Shop shop) => shop.Region;
}

/// <summary>An array, whose rows are also declared as a grouping.</summary>
[LaminarConvex]
public partial class Shelves
{
    [Elements] public string[,] Bins { get; } = { { "top", "top", "top" }, { "low", "low", "low" } };

    [Bounds(nameof(Bins))] static Bounds Full => Bounds.Exactly(1);
    [Cost(nameof(Bins))] static long Handling(string bin, long boxes) => boxes;
    [GroupBy(nameof(Bins))] static string Shelf(string bin) => bin;
    [Bounds(nameof(Shelf))] static Bounds Load(string shelf) => Bounds.AtMost(3);
}

public sealed record Nurse(string Name, bool IsAgency);

public sealed record Slot(Nurse Nurse, DayOfWeek Day);

/// <summary>Rows and columns: each of three days needs two of three nurses, and Cy is away on Monday.</summary>
[NetworkConvex]
public partial class Roster
{
    [Elements]
    public Slot[] Slots { get; } =
    [
        .. from nurse in new Nurse[] { new("Ann", false), new("Bo", false), new("Cy", true) }
           from day in new[] { DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Friday }
           where !(nurse.IsAgency && day == DayOfWeek.Monday)
           select new Slot(nurse, day),
    ];

    [Bounds(nameof(Slots))] static Bounds Once => new(0, 1);
    [Counted(nameof(Slots))] static bool IsAgency(Slot slot) => slot.Nurse.IsAgency;

    [GroupBy(nameof(Slots))] static Nurse Nurse(Slot slot) => slot.Nurse;
    [Cost(nameof(Nurse))] static long Fatigue(Nurse nurse, long worked) => worked * worked;

    [GroupBy(nameof(Slots))] static DayOfWeek Day(Slot slot) => slot.Day;
    [Bounds(nameof(Day))] static Bounds Cover(DayOfWeek day) => Bounds.Exactly(2);
}
