using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Comparing;

internal enum DifferenceKind
{
    Changed,
    Added,
    Removed,
    FieldAdded,
    FieldRemoved,
}

/// <summary>
/// Lists how a second table differs from a first. Records are paired by their keys and hashes alone; only the values
/// of those that differ are then fetched.
/// </summary>
public sealed class TableComparison(
    Table first,
    Table second,
    FieldPicker? key = null,
    FieldPicker? fields = null,
    FieldPicker? excluded = null
)
{
    private readonly FieldPairing _pairing = new(first, second, key, fields, excluded);
    private readonly string? _keyField = key is null ? null : RecordKey.JoinNames(first.Fields, first.Pick(key));

    private Tolerance? _tolerance;

    /// <summary>If set, numbers that differ by no more than this are equal, and so are dates that mean one moment.</summary>
    public double? Tolerance { get; init; }

    public void Run(Action<Difference> emit)
    {
        _tolerance = Tolerance is { } most ? new(most, first, second) : null;
        var records = new RecordPairing(_pairing.First, _pairing.Second, key is null, _tolerance?.DoubtsEqualText(_pairing) == true);
        foreach (int field in _pairing.Removed)
            emit(OfField(DifferenceKind.FieldRemoved, first, field) with { Before = first.Fields.Headers[field] });
        using IEnumerator<ArraySegment<byte>> others = FetchChanged(records).InOrder().GetEnumerator();
        Visit(first, [records.Removed, records.ChangedInFirst], (batch, row) =>
        {
            if (records.Removed.Contains(batch.RecordOf(row) ?? 0))
            {
                emit(OfRecord(DifferenceKind.Removed, _pairing.First, batch, row) with { Before = batch.TextOf(row) });
            }
            else if (others.MoveNext())
            {
                ListCells(batch, row, ((ReadOnlySpan<byte>)others.Current).After(2)).ForEach(emit);
            }
        });
        foreach (int field in _pairing.Added)
            emit(OfField(DifferenceKind.FieldAdded, second, field) with { After = second.Fields.Headers[field] });
        Visit(second, [records.Added], (batch, row) =>
            emit(OfRecord(DifferenceKind.Added, _pairing.Second, batch, row) with { After = batch.TextOf(row) })
        );
        _tolerance?.Warn();
    }

    private static Difference OfField(DifferenceKind kind, Table table, int field) =>
        new(kind.ToString(), null, table.Path, table.HeaderLine, 0, field + 1, table.Fields.NameOf(field), null, null);

    private Difference OfRecord(DifferenceKind kind, ComparedSide side, Batch batch, int row)
    {
        using var rowKey = new ByteBuffer();
        side.TryKey(batch, row, rowKey);
        return new(
            kind.ToString(),
            key is null ? null : Packed.Show(rowKey.Span),
            side.Table.Path,
            batch.LineOf(row),
            batch.RecordOf(row) ?? 0,
            null,
            null,
            null,
            null
        )
        {
            KeyField = _keyField,
        };
    }

    /// <summary>Visits the records of some sets, in order. If there are none, the table is not read.</summary>
    private static void Visit(Table table, RecordSet[] sets, Action<Batch, int> visit)
    {
        if (Array.TrueForAll(sets, set => set.IsEmpty))
            return;
        table.Read(batch =>
            [MethodImpl(Hot)]
        () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    long record = batch.FirstRecord + batch.Rows[row].RecordsAbove;
                    if (batch.Rows[row].IsRecord && (sets[0].Contains(record) || sets[^1].Contains(record)))
                        visit(batch, row);
                }
            }
        );
    }

    /// <summary>The values of the second table's changed records, after their numbers in the first and in the second.</summary>
    private SortedEntries FetchChanged(RecordPairing records)
    {
        var changed = new SortedEntries(first, SortedEntries.ByNumbers);
        using IEnumerator<ArraySegment<byte>> pairs = records.Counterparts.InOrder().GetEnumerator();
        using var entry = new ByteBuffer();
        Visit(second, [records.ChangedInSecond], (batch, row) =>
        {
            pairs.MoveNext();
            ReadOnlySpan<byte> pair = pairs.Current;
            entry.Clear();
            entry.Add(pair.Number(1));
            entry.Add(pair.Number(0));
            _pairing.Second.AppendValues(batch, row, entry);
            changed.Add(entry.Span);
        });
        return changed;
    }

    [MethodImpl(Hot)]
    private List<Difference> ListCells(Batch batch, int row, ReadOnlySpan<byte> others)
    {
        var found = new List<Difference>();
        Difference record = OfRecord(DifferenceKind.Changed, _pairing.First, batch, row);
        RowValues values = batch.Split(row);
        for (int nth = 0, count = _pairing.First.CountIn(values); nth < count || !others.IsEmpty; nth++)
        {
            int field = _pairing.First.FieldAt(nth);
            ReadOnlySpan<byte> other = others.IsEmpty ? default : Packed.Read(ref others);
            if (!(_tolerance?.Accepts(values[field], field, other, _pairing.Second.FieldAt(nth)) ?? values[field].SequenceEqual(other)))
            {
                found.Add(
                    record with
                    {
                        FieldNumber = field + 1,
                        Field = first.Fields.NameOf(field),
                        Before = Utf8Text.Decode(values[field]),
                        After = Utf8Text.Decode(other),
                    }
                );
            }
        }
        return found;
    }
}
