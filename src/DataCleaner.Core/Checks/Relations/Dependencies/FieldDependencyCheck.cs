using System.Buffers;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record FieldDependency(
    string? Path,
    string KeyField,
    string ValueField,
    double Confidence,
    long ConflictCount
);

/// <summary>Finds pairs in which one field nearly decides another: screened on a sample, then counted on the whole table.</summary>
public sealed class FieldDependencyCheck(
    Table table,
    Emptiness emptiness,
    double minConfidence = 0.95,
    bool includesExact = false
) : Check<FieldDependency>(table)
{
    private const int MostCells = 2 << 20,
        MostRecords = 32 << 10,
        FewestRecords = 64;

    private readonly RecordSample<uint[]> _sample = new(
        Math.Max(FewestRecords, Math.Min(MostRecords, MostCells / Math.Max(1, table.Fields.Count))),
        (batch, row) => HashCells(batch.Split(row), table.Fields.Count, emptiness)
    );
    private readonly List<KeyCount> _counts = [];
    private int[] _fieldsInUse = [];

    public override Action? Examine(Batch batch) => _sample.Examine(batch);

    public override BatchExaminer? NextReading()
    {
        if (_sample.Take() is not [_, ..] records)
            return null;
        uint[][] columns = Array.ConvertAll(
            Table.Fields.All(),
            field => Array.ConvertAll(records, record => record[field])
        );
        List<Candidate> candidates = DependencyScreen.Run(
            columns,
            _sample.TotalRecords,
            minConfidence,
            Table.Host.Cancellation
        );
        if (!includesExact && columns.Length > 0 && columns[0].Length == _sample.TotalRecords)
            candidates.RemoveAll(candidate => candidate.SeemsExact);
        _fieldsInUse =
        [
            .. candidates
                .Select(candidate => candidate.Key)
                .Union(candidates.Select(candidate => candidate.Value))
                .OrderBy(field => field),
        ];
        foreach (var key in candidates.GroupBy(candidate => candidate.Key, candidate => candidate.Value))
            _counts.Add(new KeyCount(key.Key, [.. key], field => Array.BinarySearch(_fieldsInUse, field)));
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
            );
        }
    }

    [MethodImpl(Hot)]
    private static uint[] HashCells(RowValues values, int width, Emptiness emptiness)
    {
        uint[] cells = new uint[width];
        for (int field = 0; field < width; field++)
            cells[field] = (uint)CellHash.Of(values[field], emptiness);
        return cells;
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
            _counts.ForEach(count => count.Add(batch.RowCount, cells, width));
            ArrayPool<ulong>.Shared.Return(cells);
        };
    }
}
