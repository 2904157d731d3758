using System.Buffers;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record FieldDependency(
    string? Path,
    string KeyField,
    string ValueField,
    double Confidence,
    long ConflictCount
)
{
    internal PairCount? Counts { get; init; }
}

/// <summary>Finds pairs in which one field nearly decides another: screened on a sample, then counted on the whole table.</summary>
public sealed class FieldDependencyCheck(
    Table table,
    Emptiness emptiness,
    double minConfidence = 0.95,
    bool includesExact = false
) : Check<FieldDependency>(table)
{
    private const int MostPromisingOfEachKind = 48;

    private readonly RecordSample _sample = new(table.Fields.Count, emptiness);
    private readonly List<KeyCount> _counts = [];
    private int[] _fieldsInUse = [];

    /// <summary>If set, only the most promising pairs are counted, with examples, and the largest key is given up when memory passes this.</summary>
    internal long? MemoryLimit { get; init; }

    internal bool WasCutShort { get; private set; }

    public override Action? Examine(Batch batch) => _sample.Examine(batch);

    public override BatchExaminer? SecondReading()
    {
        uint[][] columns = _sample.TakeColumns();
        List<Candidate> candidates = DependencyScreen.Run(
            columns,
            _sample.TotalRecords,
            minConfidence,
            Table.Host.Cancellation
        );
        if (!includesExact && columns.Length > 0 && columns[0].Length == _sample.TotalRecords)
            candidates.RemoveAll(candidate => candidate.SeemsExact);
        if (MemoryLimit is not null)
        {
            candidates =
            [
                .. candidates
                    .GroupBy(candidate => candidate.SeemsExact)
                    .SelectMany(kind =>
                        kind.OrderByDescending(candidate => candidate.Promise).Take(MostPromisingOfEachKind)
                    ),
            ];
        }

        _fieldsInUse =
        [
            .. candidates
                .Select(candidate => candidate.Key)
                .Union(candidates.Select(candidate => candidate.Value))
                .OrderBy(field => field),
        ];
        foreach (var key in candidates.GroupBy(candidate => candidate.Key, candidate => candidate.Value))
        {
            _counts.Add(
                new KeyCount(key.Key, [.. key], field => Array.BinarySearch(_fieldsInUse, field))
                {
                    KeepsExamples = MemoryLimit is not null,
                }
            );
        }

        return _counts.Count == 0 ? null : ExamineAgain;
    }

    public override void Finish()
    {
        IEnumerable<PairCount> found = _counts
            .SelectMany(count => count.Finish())
            .Where(pair =>
                DependencyRules.IsMeaningful(pair)
                && pair.Confidence >= minConfidence
                && (includesExact || pair.Errors > 0)
            )
            .OrderByDescending(pair => pair.Tellingness)
            .ThenBy(pair => pair.Key)
            .ThenBy(pair => pair.Value);
        foreach (PairCount pair in found)
        {
            Emit(
                new FieldDependency(
                    Table.Path,
                    Table.Fields.NameOf(pair.Key),
                    Table.Fields.NameOf(pair.Value),
                    pair.Confidence,
                    pair.ConflictingKeys
                )
                {
                    Counts = pair,
                }
            );
        }
    }

    [MethodImpl(Hot)]
    private Action ExamineAgain(Batch batch)
    {
        int width = _fieldsInUse.Length;
        ulong[] cells = ArrayPool<ulong>.Shared.Rent(batch.RowCount * width);
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowValues values = batch.Split(row);
            for (int column = 0; column < width; column++)
            {
                cells[(row * width) + column] = batch.Rows[row].IsRecord
                    ? CellHash.Of(values[_fieldsInUse[column]], emptiness)
                    : 0;
            }
        }
        return () =>
        {
            _counts.ForEach(count => count.Add(batch, cells, width));
            ArrayPool<ulong>.Shared.Return(cells);
            while (MemoryLimit is not null && _counts.Sum(count => count.HeldBytes) > MemoryLimit)
            {
                WasCutShort = true;
                _counts.Remove(_counts.OrderByDescending(count => count.HeldBytes).First());
            }
        };
    }
}
