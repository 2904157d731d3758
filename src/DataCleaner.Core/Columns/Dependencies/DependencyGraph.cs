using DataCleaner.Columns.Types;

namespace DataCleaner.Columns.Dependencies;

/// <summary>The dependencies between a table's columns, strongest first.</summary>
internal sealed class DependencyGraph
{
    // These limit the work on a very wide or very long table. The most promising pairs are counted first.
    private const int MostColumns = 600,
        FewestPairs = 32,
        MostPairs = 3000;
    private const long MostCellsCounted = 40_000_000,
        MostKeysHeld = 2_000_000;

    // Under this, a key says too little to be of use.
    private const double LeastStrength = 0.36;

    private readonly ILookup<int, Dependency> _byKey,
        _byValue;

    /// <param name="soundOf">Says which values of a column are not odd. It is asked only of columns that take part.</param>
    public DependencyGraph(ColumnSet table, Func<Column, SoundColumn> soundOf)
    {
        PairCounts[] counts = Array.FindAll(PairCounts.Of(table.Store, Candidates(table)), pairs => !pairs.WasGivenUp);
        HashSet<int> used = [.. counts.SelectMany(pairs => (int[])[pairs.Key, pairs.Value])];
        SoundColumn?[] sound = table.Store.ForEachColumn(index =>
            used.Contains(index) ? soundOf(table.All[index]) : null
        );
        var all = new Dependency[counts.Length];
        Threads.ForEach(
            all.Length,
            nth => all[nth] = new(counts[nth], sound[counts[nth].Key]!, sound[counts[nth].Value]!),
            !table.Store.IsSmall,
            table.Table.Host.Cancellation
        );

        All = [.. all.Where(each => each.Strength >= LeastStrength).OrderByDescending(each => each.Strength)];
        List<Dependency> firm = All.FindAll(each => each.IsFirm);
        _byKey = firm.ToLookup(each => each.Key.Column.Index);
        _byValue = firm.ToLookup(each => each.Value.Column.Index);
        foreach (Dependency each in All)
            each.Reverse = DecidedBy(each.Value.Column).FirstOrDefault(other => other.Value.Column == each.Key.Column);
    }

    public List<Dependency> All { get; }

    /// <summary>The firm dependencies that have this column as their value.</summary>
    public IEnumerable<Dependency> Deciding(Column value) => _byValue[value.Index];

    /// <summary>The firm dependencies that have this column as their key.</summary>
    public IEnumerable<Dependency> DecidedBy(Column key) => _byKey[key.Index];

    private static IEnumerable<CandidatePair> Candidates(ColumnSet table)
    {
        HashSet<Column> varied = [.. table.All.Where(Varies).Take(MostColumns)];
        int[]?[] values = table.Store.ForEachColumn(index =>
            varied.Contains(table.All[index]) ? Sampled(table.All[index]) : null
        );
        int[]?[] keys = [.. values.Select((codes, index) => MayBeKey(table.All[index]) ? codes : null)];

        long held = 0;
        return DependencyScreen
            .Run(table.Store, keys, values)
            .OrderByDescending(pair => Promise(pair, table.All[pair.Value]))
            .Take((int)Math.Max(FewestPairs, Math.Min(MostPairs, MostCellsCounted / Math.Max(1, table.RecordCount))))
            .TakeWhile(pair => (held += table.All[pair.Key].HeldCount) <= MostKeysHeld);
    }

    /// <summary>A key that determines one of many values is the most informative. A pair with exceptions comes first.</summary>
    private static double Promise(CandidatePair pair, Column value) =>
        (pair.Lift * pair.Lift * Math.Log(1 + value.Distinct)) + (pair.Agreement < 1 ? 1 : 0);

    [MethodImpl(Hot)]
    private static int[] Sampled(Column column)
    {
        int[] indexes = column.Table.Sample.Ids(column.Index).ToArray();
        foreach (ref int id in indexes.AsSpan())
            id = column.IndexOf(id) is >= 0 and int index && column.Values[index].IsReal ? index : -1;
        return indexes;
    }

    private static bool Varies(Column column) => column is { Distinct: >= 2, SingleShare: < 0.9, Real: >= 8 };

    /// <summary>Measurements, dates, remarks and survey answers are shared by chance, and name nothing.</summary>
    private static bool MayBeKey(Column column) =>
        column.Reader is NumberReader numbers
            ? numbers is { IsAlwaysWhole: true, Unit: null }
            : column.Type == FieldType.Text && !column.IsProse && !FieldNames.IsQuestion(column.Name);
}
