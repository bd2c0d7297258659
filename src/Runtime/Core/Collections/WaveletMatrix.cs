using System.Numerics;

namespace MConvex.Runtime.Core;

/// <summary>
/// A list of keys with weights, which tells the weight of those among its first entries that lie below a key (Claude
/// and Navarro). Each level holds one bit of every key, and passes the keys on with those whose bit is 0 first. So a
/// query takes one step for each bit, and without weights an entry takes two bits a level.
/// </summary>
internal sealed class WaveletMatrix
{
    // The highest bit first.
    private readonly Level[] levels;

    /// <param name="keys">The keys, which are shuffled.</param>
    /// <param name="weights">The weight of each, shuffled likewise, or null if all are 1. Their sums may wrap.</param>
    /// <param name="limit">Above every key, and not below any that is asked for.</param>
    public WaveletMatrix(int[] keys, long[]? weights, int limit)
    {
        levels = new Level[LevelsFor(limit)];
        var spareKeys = new int[keys.Length];
        var spareWeights = new long[weights?.Length ?? 0];
        for (var level = 0; level < levels.Length; level++)
        {
            var words = ReadBits(keys, levels.Length - 1 - level);
            var zeros = Partition(keys, spareKeys, words);
            if (weights is not null)
                Partition(weights, spareWeights, words);
            levels[level] = new Level(words, zeros, weights is null ? null : AddUp(weights.AsSpan(0, zeros)));
        }
    }

    /// <summary>The most that it takes, while it is being built.</summary>
    public static long BytesFor(long entries, bool hasWeights, int limit) =>
        entries * (hasWeights ? 24 + (9 * LevelsFor(limit)) : 9 + (LevelsFor(limit) / 4));

    public long WeightBelow(int key, int firstEntries)
    {
        var weight = 0L;
        var from = 0;
        var to = firstEntries;
        for (var level = 0; level < levels.Length && from < to; level++)
        {
            var (words, zeros, sums) = levels[level];
            var onesFrom = OnesBefore(words, from);
            var onesTo = OnesBefore(words, to);
            from -= onesFrom;
            to -= onesTo;
            if (((key >> (levels.Length - 1 - level)) & 1) == 0)
                continue;

            // The entries with a 0 here are below the key, and those with a 1 still agree with it.
            weight += sums is null ? to - from : sums[to] - sums[from];
            from = zeros + onesFrom;
            to = zeros + onesTo;
        }

        return weight;
    }

    private static int LevelsFor(int limit) => BitOperations.Log2((uint)limit) + 1;

    private static int OnesBefore(Word[] words, int entry) =>
        words[entry >> 6].OnesBefore + BitOperations.PopCount(words[entry >> 6].Bits & ((1UL << (entry & 63)) - 1));

    private static Word[] ReadBits(int[] keys, int bit)
    {
        var words = new Word[(keys.Length >> 6) + 1];
        var ones = 0;
        for (var word = 0; word < words.Length; word++)
        {
            var bits = 0UL;
            var own = keys.AsSpan(word << 6, Math.Min(64, keys.Length - (word << 6)));
            for (var entry = 0; entry < own.Length; entry++)
                bits |= (ulong)((own[entry] >> bit) & 1) << entry;
            words[word] = new Word(bits, ones);
            ones += BitOperations.PopCount(bits);
        }

        return words;
    }

    /// <summary>Puts the entries whose bit is 0 first, and tells how many they are.</summary>
    private static int Partition<T>(T[] entries, T[] spare, Word[] words)
    {
        var ones = 0;
        for (var entry = 0; entry < entries.Length; entry++)
        {
            // Writing to both sides, and keeping one, needs no branch.
            var value = entries[entry];
            entries[entry - ones] = value;
            spare[ones] = value;
            ones += (int)(words[entry >> 6].Bits >> (entry & 63)) & 1;
        }

        spare.AsSpan(0, ones).CopyTo(entries.AsSpan(entries.Length - ones));
        return entries.Length - ones;
    }

    private static long[] AddUp(ReadOnlySpan<long> weights)
    {
        var sums = new long[weights.Length + 1];
        for (var entry = 0; entry < weights.Length; entry++)
            sums[entry + 1] = sums[entry] + weights[entry];
        return sums;
    }

    private readonly record struct Word(ulong Bits, int OnesBefore);

    /// <param name="Words">The bits.</param>
    /// <param name="Zeros">How many of them are 0.</param>
    /// <param name="Sums">The running sums of the weights of those.</param>
    private readonly record struct Level(Word[] Words, int Zeros, long[]? Sums);
}
