namespace DataCleaner.Checks;

/// <summary>A pair of fields that passed the screen.</summary>
internal sealed record Candidate(int Key, int Value, bool SeemsExact);

/// <summary>
/// Rules out most pairs of fields on a sample. It compares the values of records that share a key, and gives up on a
/// pair as soon as too many differ. Its bounds are looser than the final ones, to allow for the luck of the draw.
/// </summary>
internal static class DependencyScreen
{
    public static List<Candidate> Run(
        uint[][] columns,
        long totalRecords,
        double minConfidence,
        CancellationToken cancellation
    )
    {
        var candidates = new List<Candidate>();
        int[] distinct = new int[columns.Length];
        var twins = new (int Record, int Earlier)[columns.Length][];
        for (int field = 0; field < columns.Length; field++)
            (distinct[field], twins[field]) = FindTwins(columns[field], totalRecords);

        for (int key = 0; key < columns.Length; key++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int value = 0; value < columns.Length && twins[key].Length > 0; value++)
            {
                if (
                    value != key
                    && distinct[value] > 1
                    && Compare(twins[key], columns[value], 1 - minConfidence) is { } differing
                )
                {
                    candidates.Add(new Candidate(key, value, differing == 0));
                }
            }
        }
        return candidates;
    }

    /// <summary>Pairs each record with the one before it that has the same key; none if the key is nearly unique.</summary>
    [MethodImpl(Hot)]
    private static (int Distinct, (int, int)[] Twins) FindTwins(uint[] column, long totalRecords)
    {
        var lastWith = new Dictionary<uint, int>();
        var twins = new List<(int, int)>();
        int filled = 0,
            zeroLength = 0;
        for (int record = 0; record < column.Length; record++)
        {
            uint cell = column[record];
            if (cell == 0)
            {
                zeroLength = 1;
                continue;
            }
            filled += CellHash.IsFilled(cell) ? 1 : 0;
            if (CellHash.IsFilled(cell) && lastWith.TryGetValue(cell, out int earlier))
                twins.Add((record, earlier));
            lastWith[cell] = record;
        }
        double fewestTwins = DependencyRules.LeastRepeatShare / 2 * filled * column.Length / Math.Max(1, totalRecords);
        return (lastWith.Count + zeroLength, twins.Count < Math.Max(3, fewestTwins) ? [] : [.. twins]);
    }

    /// <summary>How many twins differ in value. Null if too many do, or nearly as many as of unrelated records.</summary>
    [MethodImpl(Hot)]
    private static int? Compare((int Record, int Earlier)[] twins, uint[] values, double errorShare)
    {
        int differing = 0,
            byChance = 0;
        for (int i = 0; i < twins.Length; i++)
        {
            uint value = values[twins[i].Record];
            byChance += value != values[twins[i == 0 ? twins.Length - 1 : i - 1].Earlier] ? 1 : 0;
            if (value == values[twins[i].Earlier])
                continue;

            // One wrong record spoils up to two comparisons.
            double allowed = 2.2 * errorShare * (i + 1);
            if (++differing > allowed + (4 * Math.Sqrt(allowed)) + 4)
                return null;
        }
        return byChance > 0 && differing <= 0.8 * byChance && byChance * 200 >= twins.Length ? differing : null;
    }
}
