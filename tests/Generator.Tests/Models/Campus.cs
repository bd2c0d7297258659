namespace MConvex.Generator.Tests.Models;

public enum Noise
{
    Loud = -1,
    Mild = 5,
}

public sealed record Room(int? Floor, decimal Rate, int Seats, Noise? Noise);

/// <summary>Both kinds of element, groups of groups, two levels of grouping, negative bounds and ranks.</summary>
[LaminarConvex]
public partial class Campus
{
    [Element(-2, 2), Counted] public int Exchange { get; set; }
    [Element, Avoid(5)] public long Remote { get; set; }
    [Element(0, 2), Avoid(2)] public int Annex { get; init; }
    [Elements] public required IReadOnlyList<Room> Rooms { get; init; }

    [Group(Min = -1, Max = 4)] public long OffSite => Exchange + Remote + Annex;
    [Group] public long Away => Exchange + Remote;
    [Total] public Bounds Students { get; init; }

    public int Licences { get; init; }

    [Bounds(nameof(Remote))] Bounds Licensed => Bounds.AtMost(Licences);
    [Bounds(nameof(Away))] static Bounds Insured() => Bounds.AtMost(3);
    [Bounds(nameof(Rooms))] static Bounds Seats(Room room) => Bounds.AtMost(room.Seats);

    [GroupBy(nameof(Rooms))] static int? Floor(Room room) => room.Floor;
    [GroupBy(nameof(Floor))] static string? Wing(int floor) => floor < 2 ? "Low" : null;
    [Bounds(nameof(Floor))] static Bounds Exits(int floor) => Bounds.AtMost(4 - floor);

    [Counted(nameof(Rooms))] static bool IsSmall(Room room) => room.Seats < 2;
    [Avoid(nameof(Rooms))] static Noise? Disturbance(Room room) => room.Noise;

    [Cost(nameof(Exchange)), Cost(nameof(Annex))] static int Travel(int students) => students * students;
    [Cost(nameof(Remote))] static decimal Streaming(long students) => 0.75m * students;
    [Cost(nameof(Away))] static long Admin(long students) => Math.Abs(students - 1);
    [Cost(nameof(Rooms))] static decimal Crowding(Room room, int students) => room.Rate * students * students;
    [Cost(nameof(Rooms))] static long Chairs(long students) => students;
    [Cost(nameof(Wing))] static long Heating(string wing, long students) => wing.Length * Math.Max(0, students - 2);
    [Cost(nameof(Students), AssumeConvex = true)] static decimal Fees(long students) => -2.5m * students;
}
