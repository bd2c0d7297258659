using MConvex;

public sealed record Nurse(string Name, bool IsAgency, long MostShifts);

public sealed record Shift(string Name, string Day, long Needed);

// A shift that a nurse can take.
public sealed record Slot(Nurse Nurse, Shift Shift, long Dislike)
{
    public string Name => $"{Nurse.Name} {Shift.Name}";
}

public sealed record Workday(Nurse Nurse, string Day)
{
    public override string ToString() => $"{Nurse.Name} {Day}";
}

[NetworkConvex]
public partial class Roster(IReadOnlyList<Slot> slots, IReadOnlyList<Shift> shifts)
{
    [Elements] public IReadOnlyList<Slot> Slots { get; } = slots;
    [Cost(nameof(Slots))] static long Dislike(Slot slot, long taken) => slot.Dislike * taken;
    [Counted(nameof(Slots))] static bool Agency(Slot slot) => slot.Nurse.IsAgency;

    // One family of groups: each nurse, and within that each of the nurse's days.
    [GroupBy(nameof(Slots))] static Nurse Nurse(Slot slot) => slot.Nurse;
    [Bounds(nameof(Nurse))] static Bounds Contract(Nurse nurse) => Bounds.AtMost(nurse.MostShifts);
    [Cost(nameof(Nurse))] static long Fatigue(long worked) => worked * worked;

    [GroupBy(nameof(Slots))] static Workday Workday(Slot slot) => new(slot.Nurse, slot.Shift.Day);
    [Bounds(nameof(Workday))] static Bounds OneShiftADay => Bounds.AtMost(1);

    // The other family: each shift. With [Keys], one that nobody can take is an error and is not passed over.
    [GroupBy(nameof(Slots))] static Shift Shift(Slot slot) => slot.Shift;
    [Keys(nameof(Shift))] IEnumerable<Shift> AllShifts => shifts;
    [Bounds(nameof(Shift))] static Bounds Cover(Shift shift) => Bounds.Exactly(shift.Needed);
}
