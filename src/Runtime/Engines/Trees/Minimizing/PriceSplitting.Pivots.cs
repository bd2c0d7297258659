namespace MConvex.Runtime.Engines.Trees.Minimizing;

// How a round picks its pivot. Any unit would give the same answer; a good one gives it in fewer rounds.
internal sealed partial class PriceSplitting<TCost, TSum>
{
    private const int MostMedianSamples = 31;
    private const int AimSamples = 1024;
    private const int WorthAiming = 16 * AimSamples;

    // Three standard errors of a quantile of that many samples.
    private const double AimMargin = 0.047;

    private readonly Unit<TCost>[] samples = new Unit<TCost>[MostMedianSamples];
    private ulong random = 0x9E3779B97F4A7C15;

    // Aiming can keep missing where a few ranges dwarf the rest, so the bound on rounds rests on medians.
    private int aimsLeft = 6;

    private Unit<TCost>? ChoosePivot(ReadOnlySpan<Slot> slots, int elements)
    {
        var hasInnerGroups = elements < slots.Length - 1;
        if (elements < WorthAiming || hasInnerGroups || aimsLeft == 0)
            return MedianOfMiddles(slots[..elements]);
        aimsLeft--;
        return Aim(slots[..elements], slots[^1].Low);
    }

    /// <summary>Halves the range of about half of the elements.</summary>
    private Unit<TCost>? MedianOfMiddles(ReadOnlySpan<Slot> elements)
    {
        var found = 0;
        for (var left = Math.Min(MostMedianSamples, (int)Math.Sqrt(elements.Length / 4) | 1); left > 0; left--)
        {
            ref readonly var slot = ref elements[(int)(NextShare() * elements.Length)];
            if (slot.Low == slot.High)
                continue;
            var unit = UnitOf(slot, 0.5);

            // An insertion sort, since the samples are few.
            var place = found++;
            for (; place > 0 && order.Precedes(unit.Element, unit.Marginal, samples[place - 1]); place--)
                samples[place] = samples[place - 1];
            samples[place] = unit;
        }

        return found == 0 ? null : samples[found / 2];
    }

    /// <summary>
    /// With no groups, the share of the units that is taken is known, so a sample shows nearly where the price lies.
    /// The pivot goes just past that, on the side that rules out more (Floyd and Rivest).
    /// </summary>
    private Unit<TCost>? Aim(ReadOnlySpan<Slot> elements, TSum total)
    {
        var taken = total;
        var all = TSum.Zero;
        foreach (ref readonly var slot in elements)
        {
            taken -= slot.Low;
            all += slot.High - slot.Low;
        }

        var share = double.CreateTruncating(taken) / double.CreateTruncating(all);

        // Elements are drawn evenly, so each sample stands for as many units as its element has.
        var drawn = new List<(Unit<TCost> Unit, double Weight)>(AimSamples);
        for (var sample = 0; sample < AimSamples; sample++)
        {
            ref readonly var slot = ref elements[(int)(NextShare() * elements.Length)];
            if (slot.Low != slot.High)
                drawn.Add((UnitOf(slot, NextShare()), double.CreateTruncating(slot.High - slot.Low)));
        }

        var left = drawn.Sum(sample => sample.Weight) * (share < 0.5 ? share + AimMargin : share - AimMargin);
        var sorted = drawn.OrderBy(sample => (sample.Unit.Marginal, order.PlaceInTies(sample.Unit.Element)));
        foreach (var (unit, weight) in sorted)
        {
            left -= weight;
            if (left <= 0)
                return unit;
        }

        return null;
    }

    private Unit<TCost> UnitOf(in Slot slot, double share)
    {
        var low = long.CreateTruncating(slot.Low);
        var last = long.CreateTruncating(slot.High) - 1;
        var amount = low + Math.Min(last - low, (long)(share * (last - low + 1)));
        return new Unit<TCost>(slot.Element, amount, order.Marginal(slot.Element, amount));
    }

    /// <summary>From 0 up to but excluding 1, in the same order on every run.</summary>
    private double NextShare()
    {
        // Knuth's linear congruential generator, of which only the high bits are any good.
        random = (random * 6364136223846793005) + 1442695040888963407;
        return (random >> 32) / (double)(1L << 32);
    }
}
