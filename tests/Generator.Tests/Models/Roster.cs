namespace MConvex.Generator.Tests.Models;

// begin-snippet: network-roster
public sealed record Nurse(string Name, bool IsAgency);
public sealed record Shift(string Name, int Needed);
public sealed record Slot(Nurse Nurse, Shift Shift, long Dislike);

[NetworkConvex]
public partial class Roster(Slot[] slots, Shift[] shifts)
{
    [Elements] public Slot[] Slots { get; } = slots;
    [Bounds(nameof(Slots))] static Bounds Once => new(0, 1);
    [Cost(nameof(Slots))] static long Dislike(Slot slot, int taken) => slot.Dislike * taken;
    [Counted(nameof(Slots))] static bool IsAgency(Slot slot) => slot.Nurse.IsAgency;

    [GroupBy(nameof(Slots))] static Nurse Nurse(Slot slot) => slot.Nurse;
    [Cost(nameof(Nurse))] static long Fatigue(long worked) => worked * worked;

    [GroupBy(nameof(Slots))] static Shift Shift(Slot slot) => slot.Shift;
    [Keys(nameof(Shift))] IEnumerable<Shift> AllShifts => shifts;
    [Bounds(nameof(Shift))] static Bounds Cover(Shift shift) => Bounds.Exactly(shift.Needed);
}
// end-snippet
