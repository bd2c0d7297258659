using MConvex.Generator.Tests.Models;

namespace MConvex.Generator.Tests.Networks;

public class RosterTests
{
    private static readonly Nurse[] Nurses =
        [new("Ada", false), new("Ben", false), new("Cleo", true), new("Dev", true)];

    [Fact]
    public void Sparse_grids_match_enumeration()
    {
        var random = new Random(5);
        var solved = 0;
        for (var round = 0; round < 40; round++)
        {
            Shift[] shifts = [.. Enumerable.Range(0, 3).Select(day => new Shift($"Day {day}", random.Next(3)))];
            var pairs = from nurse in Nurses from shift in shifts select new Slot(nurse, shift, random.Next(-3, 6));
            Slot[] slots = [.. pairs.Where(_ => random.Next(3) > 0)];
            var expected = new Enumeration<long>([.. slots.Select(_ => (0, 1))], x => Cost(slots, shifts, x));
            var model = new Roster(slots, shifts);
            if (expected.Feasible.Count is 0)
            {
                Assert.Throws<InfeasibleException>(() => model.Minimize());
                continue;
            }

            var front = model.ParetoFront();
            var oracle = model.CreateOracle();

            Assert.Equal(
                expected.ParetoFront(at => slots[at].Nurse.IsAgency), front.Select(point => (point.Cost, point.Count)));
            Assert.All(front, point => Assert.Equal(point.Cost, Cost(slots, shifts, point.Solution.Slots)));
            Assert.Equal(shifts.ToDictionary(shift => shift, shift => (long)shift.Needed), front[0].Solution.Shift);
            Assert.True(model.Verify(front).Passed);
            Assert.All(expected.Box, entry => Assert.Equal(entry.Cost, oracle.Evaluate(entry.Point)));
            solved++;
        }

        Assert.InRange(solved, 15, 39);
    }

    [Fact]
    public void A_shift_that_nobody_can_take_is_infeasible()
    {
        Shift[] shifts = [new("Friday", 1), new("Sunday", 1)];
        var model = new Roster([new(Nurses[0], shifts[0], 1)], shifts);

        Assert.Contains("'Shift[Sunday]'", Assert.Throws<InfeasibleException>(() => model.Minimize()).Message);
    }

    [Fact]
    public void The_evaluator_allocates_nothing_and_is_no_oracle()
    {
        Shift[] shifts = [new("Friday", 1), new("Sunday", 1)];
        Slot[] slots = [.. from nurse in Nurses.Take(2) from shift in shifts select new Slot(nurse, shift, 3)];
        var oracle = new Roster(slots, shifts).CreateOracle();
        long[] amounts = [1, 0, 0, 1];
        oracle.Evaluate(amounts);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var cost = oracle.Evaluate(amounts);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(8, cost);
        Assert.Equal(0, allocated);
        Assert.Empty(typeof(Roster.Oracle).GetInterfaces());
    }

    private static long? Cost(Slot[] slots, Shift[] shifts, IReadOnlyList<long> x)
    {
        var taken = slots.Where((_, at) => x[at] is 1).ToList();
        return shifts.All(shift => taken.Count(slot => slot.Shift == shift) == shift.Needed)
            ? taken.Sum(slot => slot.Dislike) + taken.CountBy(slot => slot.Nurse).Sum(pair => pair.Value * pair.Value)
            : null;
    }
}
