using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>Finds pairs in which one field nearly decides another, with the values as they are written.</summary>
public sealed class FieldDependencyQuery(
    Table table,
    Emptiness emptiness,
    double minConfidence = 0.95,
    bool includesExact = false
) : Query<FieldDependency>(table)
{
    // A key must repeat, its value must vary, and the two must agree far more than by chance.
    private const double LeastRepeatShare = 0.2,
        MostConstantShare = 0.99,
        LeastStrength = 0.4;
    private const int FewestRepeats = 5,
        FewestChanceExceptions = 3;

    private readonly ColumnStore _store = ColumnStore.For(
        table,
        emptiness,
        memoryLimit: table.MemoryBudget,
        mostTexts: BlockEncoder.MostNumbers
    );

    public override Action? Examine(Batch batch) => _store.Examine(batch);

    public override void Finish()
    {
        Block sample = _store.Sample;
        int[][] values = _store.ForEachColumn(column => Sampled(sample, column, isKey: false)),
            keys = _store.ForEachColumn(column => Sampled(sample, column, isKey: true));
        CandidatePair[] candidates = [.. DependencyScreen.Run(_store, keys, values).Where(MayReachConfidence)];
        IEnumerable<(CandidatePair, DependencyTotals)> found = candidates
            .Zip(new WrittenPairs(_store).Total(candidates), (pair, totals) => (Pair: pair, Totals: totals))
            .Where(each => IsMeaningful(each.Totals))
            .OrderByDescending(each => Math.Pow(each.Totals.Strength, 4) * Math.Log(1 + each.Totals.DistinctValues));
        foreach ((CandidatePair pair, DependencyTotals totals) in found)
        {
            Emit(
                new(
                    Table.Path,
                    Table.Fields.NameOf(pair.Key),
                    Table.Fields.NameOf(pair.Value),
                    ConfidenceOf(totals),
                    totals.ConflictingKeys
                )
            );
        }
    }

    private static double ConfidenceOf(DependencyTotals totals) =>
        (double)(totals.Covered - totals.Exceptions) / totals.Covered;

    /// <summary>An empty cell is a value like any other, but no key.</summary>
    [MethodImpl(Hot)]
    private int[] Sampled(Block sample, int column, bool isKey)
    {
        int[] codes = new int[sample.Count];
        for (int record = 0; record < codes.Length; record++)
        {
            ReadOnlySpan<byte> text = sample.Text(record, column);
            codes[record] = isKey && emptiness.IsEmpty(text) ? -1 : (int)(Hash.Stable(text) >> 33);
        }
        return codes;
    }

    /// <summary>One wrong record spoils up to two comparisons, and the sample may be unlucky.</summary>
    private bool MayReachConfidence(CandidatePair pair)
    {
        double allowed = 2.2 * (1 - minConfidence) * pair.Compared;
        return (1 - pair.Agreement) * pair.Compared <= allowed + (4 * Math.Sqrt(allowed)) + 4;
    }

    private bool IsMeaningful(DependencyTotals totals) =>
        totals.Repeats >= Math.Max(FewestRepeats, LeastRepeatShare * totals.Filled)
        && totals
            is
        {
            CommonestShare: <= MostConstantShare,
            ChanceExceptions: >= FewestChanceExceptions,
            Strength: >= LeastStrength - 1e-9
        }
        && ConfidenceOf(totals) >= minConfidence
        && (includesExact || totals.Exceptions > 0);
}
