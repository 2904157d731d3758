namespace DataCleaner.Accuracy.Tables;

/// <summary>
/// Random choices that depend only on a name. It is SplitMix64 in whole numbers, because neither
/// <see cref="Random"/> nor floating-point functions promise the same results on every runtime.
/// </summary>
internal sealed class Dice(string seed)
{
    private ulong _state = seed.Aggregate(0xCBF29CE484222325, (hash, character) => (hash ^ character) * 0x100000001B3);

    public int Below(int limit)
    {
        ulong bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)((bits ^ (bits >> 31)) % (ulong)limit);
    }

    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Percent(int chance) => Below(100) < chance;

    /// <summary>A bell curve that stays within <paramref name="reach"/> of its middle.</summary>
    public int Around(int middle, int reach) =>
        middle + ((Between(-reach, reach) + Between(-reach, reach) + Between(-reach, reach)) / 3);

    /// <summary>Mostly near <paramref name="least"/>, with a long tail up to <paramref name="most"/>.</summary>
    public int LongTail(int least, int most) => least * most / Between(least, most);

    public DateOnly Day(int firstYear, int years) => new DateOnly(firstYear, 1, 1).AddDays(Below(365 * years));

    public string Digits(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => (char)('0' + Below(10))));

    public T Any<T>(params T[] items) => items[Below(items.Length)];

    /// <summary>The first items are common, and the last of a long list are rare.</summary>
    public T Skewed<T>(params T[] items)
    {
        int head = 3 + (items.Length / 25);
        int Weight(int rank) => 100_000_000 / ((rank + head) * (rank + head));
        int rest = Below(Enumerable.Range(0, items.Length).Sum(Weight)),
            index = 0;
        while ((rest -= Weight(index)) >= 0)
            index++;
        return items[index];
    }

    /// <summary>Skewed choices in which even the rarest item occurs.</summary>
    public T[] Deal<T>(T[] items, int count) =>
        Shuffled([.. items, .. Enumerable.Range(0, count - items.Length).Select(_ => Skewed(items))]);

    public T[] Shuffled<T>(T[] items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
        return items;
    }
}
