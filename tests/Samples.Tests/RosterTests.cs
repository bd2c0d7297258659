namespace MConvex.Samples.Tests;

public sealed class RosterTests
{
    [Fact]
    public void The_front_is_that_of_enumeration()
    {
        var random = new Random(1);
        Shift[] shifts = [new("Mon day", "Mon", 2), new("Mon night", "Mon", 1), new("Tue day", "Tue", 2)];
        for (var trial = 0; trial < 10; trial++)
        {
            Nurse[] nurses =
                [new("A", false, 2), new("B", false, random.Next(1, 3)), new("C", true, 2), new("D", true, 2)];
            var slots = nurses.SelectMany(nurse => shifts.Select(shift => new Slot(nurse, shift, random.Next(9))))
                .ToList();
            var rosters = new Enumeration<long>(slots.ConvertAll(_ => (0L, 1L)), point =>
            {
                var taken = slots.Where((_, slot) => point[slot] == 1).ToList();
                var worked = taken.CountBy(slot => slot.Nurse).ToList();
                var isValid = shifts.All(shift => taken.Count(slot => slot.Shift == shift) == shift.Needed)
                    && worked.All(nurse => nurse.Value <= nurse.Key.MostShifts)
                    && taken.DistinctBy(slot => (slot.Nurse, slot.Shift.Day)).Count() == taken.Count;
                var fatigue = worked.Sum(nurse => nurse.Value * nurse.Value);
                return isValid ? taken.Sum(slot => slot.Dislike) + fatigue : null;
            });
            Assert.Equal(
                rosters.ParetoFront(slot => slots[slot].Nurse.IsAgency),
                new Roster(slots, shifts).ParetoFront().Select(point => (point.Cost, point.Count)));
        }
    }

    [Fact]
    public void The_printed_roster_covers_each_shift_with_nurses_who_can_take_it()
    {
        var lines = BuiltSample.Run("Roster", "--agency", "3").Succeeded().Split('\n');
        var agencyShifts = 0;
        foreach (var shift in CsvFile.Read(BuiltSample.PathOf("Roster", "shifts.csv"), "Shift", "Needed"))
        {
            var name = shift.Text("Shift");
            var listed = lines.Single(line => line.StartsWith(name, StringComparison.Ordinal))[name.Length..];
            var able = CsvFile.Read(BuiltSample.PathOf("Roster", "nurses.csv"), "Nurse", "Contract", name)
                .Only(nurse => !nurse.IsEmpty(name))
                .ToDictionary(nurse => nurse.Text("Nurse"), nurse => nurse.Text("Contract"));
            var contracts = listed.Split(',', StringSplitOptions.TrimEntries).Select(nurse => able[nurse]).ToList();
            Assert.Equal(shift.Whole("Needed"), contracts.Count);
            agencyShifts += contracts.Count(contract => contract == "Agency");
        }

        Assert.Equal(3, agencyShifts);
    }

    [Fact]
    public void A_shift_that_nobody_can_take_is_named()
    {
        using var folder = new ScratchFolder();
        folder.Write("shifts.csv", "Shift,Day,Needed\nEarly,Mon,1\nLate,Tue,1");
        var path = folder.Write("in.csv", "Nurse,Contract,Most shifts,Early,Late\nAda,Staff,2,0,");
        Assert.Contains("Shift[Late]", BuiltSample.Run("Roster", path).Refused());
    }
}
