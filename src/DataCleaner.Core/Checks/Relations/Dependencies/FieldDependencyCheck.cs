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

    private readonly RecordSample _sample = new(
        Math.Max(FewestRecords, Math.Min(MostRecords, MostCells / Math.Max(1, table.Fields.Count))),
        (batch, row, cells) => HashCells(batch.Split(row), table.Fields.Count, emptiness, cells)
    );
    private PairCounter? _counter;

    public override Action? Examine(Batch batch) => _sample.Examine(batch);

    public override BatchExaminer? NextReading()
    {
        if (_counter is not null)
            return _counter.NeedsAnotherReading() ? _counter.Examine : null;
        if (_sample.Take() is not [_, ..] records)
            return null;
        uint[][] columns = Array.ConvertAll(Table.Fields.All(), field =>
            Array.ConvertAll(records, record =>
                BitConverter.ToUInt32(record.Array!, record.Offset + (field * sizeof(uint)))
            )
        );
        List<Candidate> candidates = DependencyScreen.Run(
            columns,
            _sample.TotalRecords,
            minConfidence,
            Table.Host.Cancellation
        );
        if (!includesExact && columns.Length > 0 && columns[0].Length == _sample.TotalRecords)
            candidates.RemoveAll(candidate => candidate.SeemsExact);
        return candidates.Count == 0 ? null : (_counter = new(Table, emptiness, candidates)).Examine;
    }

    public override void Finish()
    {
        IEnumerable<PairCount> found = (_counter?.Finish() ?? [])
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
    private static void HashCells(RowValues values, int width, Emptiness emptiness, ByteBuffer cells)
    {
        for (int field = 0; field < width; field++)
            cells.AppendStruct((uint)CellHash.Of(values[field], emptiness));
    }
}
