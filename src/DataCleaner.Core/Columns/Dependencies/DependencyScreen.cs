using DataCleaner.Columns.Store;

namespace DataCleaner.Columns.Dependencies;

/// <summary>Two columns whose records agree in the second more often than by chance, when they share the first.</summary>
/// <param name="Agreement">The share of such pairs of records that agree.</param>
/// <param name="Lift">From 0, for agreement by chance, to 1.</param>
/// <param name="Compared">How many pairs of records were compared.</param>
internal sealed record CandidatePair(int Key, int Value, double Agreement, double Lift, int Compared);

/// <summary>Rules out most pairs of columns on the sample. Its bounds are loose, to allow for the luck of the draw.</summary>
internal static class DependencyScreen
{
    // A pair is given up after the first look if hardly any records agree, and after the second if few do.
    private const int FirstLook = 24,
        SecondLook = 8 * FirstLook,
        MostTwins = 2000,
        FewestCompared = 3;
    private const double LeastLift = 0.2;

    /// <param name="keys">By column, a number for each sampled record's value, or a negative one to leave it out.</param>
    /// <param name="values">The same, for a column as the one that is decided. A column that takes no part is null.</param>
    public static List<CandidatePair> Run(ColumnStore store, int[]?[] keys, int[]?[] values) =>
        [
            .. store
                .ForEachColumn(key => keys[key] is { } codes ? Screen(key, codes, values) : [])
                .SelectMany(pairs => pairs),
        ];

    [MethodImpl(Hot)]
    private static List<CandidatePair> Screen(int key, int[] keys, int[]?[] values)
    {
        // Each record, with the last before it that has the same key.
        var twins = new List<(int Record, int Earlier)>();
        var lastWith = new Dictionary<int, int>();
        for (int record = 0; record < keys.Length && twins.Count < MostTwins; record++)
        {
            if (keys[record] >= 0 && lastWith.TryGetValue(keys[record], out int earlier))
                twins.Add((record, earlier));
            lastWith[keys[record]] = record;
        }

        var pairs = new List<CandidatePair>();
        for (int value = 0; value < values.Length; value++)
        {
            if (value != key && values[value] is { } codes && Compare(key, value, twins, codes) is { } pair)
                pairs.Add(pair);
        }
        return pairs;
    }

    [MethodImpl(Hot)]
    private static CandidatePair? Compare(int key, int value, List<(int Record, int Earlier)> twins, int[] values)
    {
        (int compared, int agreeing, int byChance, int stranger) = (0, 0, 0, -1);
        foreach ((int record, int earlier) in twins)
        {
            if (values[record] < 0 || values[earlier] < 0)
                continue;

            agreeing += values[record] == values[earlier] ? 1 : 0;
            byChance += values[record] == stranger ? 1 : 0;
            stranger = values[earlier];
            compared++;
            if (compared == FirstLook ? agreeing < 2 : compared == SecondLook && Lift() < LeastLift / 2)
                return null;
        }
        return compared >= FewestCompared && Lift() >= LeastLift
            ? new(key, value, (double)agreeing / compared, Lift(), compared)
            : null;

        // The first record has no stranger to agree with.
        double Lift() => byChance + 1 >= compared ? 0 : (double)(agreeing - byChance) / (compared - byChance);
    }
}
