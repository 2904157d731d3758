using DataCleaner.Reading;
using DataCleaner.Spilling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

internal enum DifferenceKind
{
    Changed,
    Added,
    Removed,
    FieldAdded,
    FieldRemoved,
}

public sealed record Difference(
    string Kind,
    string? Key,
    string? Path,
    long? Line,
    long Record,
    int? FieldNumber,
    string? Field,
    string? Before,
    string? After
);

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
    private readonly RecordSet _removed = new(),
        _added = new(),
        _changedInFirst = new(),
        _changedInSecond = new();

    // A record of the second table, and its counterpart in the first.
    private readonly SortedEntries _pairs = new(first, SortedEntries.ByNumbers);
    private (long Order, TableException Error)? _repeat;

    public void Run(Action<Difference> emit)
    {
        Pair();
        foreach (int field in _pairing.Removed)
            emit(OfField(DifferenceKind.FieldRemoved, first, field) with { Before = first.Fields.Headers[field] });
        using IEnumerator<ArraySegment<byte>> others = FetchChanged().InOrder().GetEnumerator();
        Visit(
            first,
            [_removed, _changedInFirst],
            (batch, row) =>
            {
                if (_removed.Contains(batch.RecordOf(row) ?? 0))
                {
                    emit(
                        OfRecord(DifferenceKind.Removed, _pairing.First, batch, row) with
                        {
                            Before = batch.TextOf(row),
                        }
                    );
                }
                else if (others.MoveNext())
                {
                    ListCells(batch, row, ((ReadOnlySpan<byte>)others.Current).After(2)).ForEach(emit);
                }
            }
        );
        foreach (int field in _pairing.Added)
            emit(OfField(DifferenceKind.FieldAdded, second, field) with { After = second.Fields.Headers[field] });
        Visit(
            second,
            [_added],
            (batch, row) =>
                emit(OfRecord(DifferenceKind.Added, _pairing.Second, batch, row) with { After = batch.TextOf(row) })
        );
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
        );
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

    private void Pair()
    {
        var records = new KeyedEntries(first);
        foreach (ComparedSide side in (ComparedSide[])[_pairing.First, _pairing.Second])
            side.Table.Read(batch => HashRecords(side, batch) is var packed ? () => records.Add(packed) : null);
        records.Drain(visitAll =>
        {
            var groups = new List<(Seen First, Seen Second)>();
            visitAll(
                [MethodImpl(Hot)]
            (group, rowKey, entry) =>
                {
                    if (group == groups.Count)
                        groups.Add(default);
                    var seen = new Seen((ulong)entry.Number(0), entry[sizeof(long)] == 0);
                    entry = entry[(sizeof(long) + 1)..];
                    seen = seen with { Record = Packed.ReadNumber(ref entry), Place = Packed.ReadNumber(ref entry) };
                    if ((seen.IsFirst ? groups[group].First : groups[group].Second) is { Record: > 0 } earlier)
                        NoteRepeat(rowKey, earlier, seen);
                    else
                        groups[group] = seen.IsFirst ? (seen, default) : (groups[group].First, seen);
                }
            );
            Classify(groups);
        });
        if (_repeat is { } repeat)
            throw repeat.Error;
    }

    /// <summary>Each entry is a <see cref="Seen"/>. With no key, the record's number stands in.</summary>
    [MethodImpl(Hot)]
    private ByteBuffer HashRecords(ComparedSide side, Batch batch)
    {
        var packed = new ByteBuffer();
        using ByteBuffer rowKey = new(),
            buffer = new();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!side.TryKey(batch, row, rowKey))
                continue;
            long record = batch.FirstRecord + batch.Rows[row].RecordsAbove;
            if (key is null)
                rowKey.Add(record);
            ulong hash = side.HashOf(batch, row, buffer);
            buffer.Length = 0;
            buffer.Add((long)hash);
            buffer.Append((byte)(side == _pairing.First ? 0 : 1));
            Packed.AppendNumber(buffer, record);
            Packed.AppendNumber(buffer, batch.LineOf(row) ?? record);
            KeyedEntries.Pack(packed, rowKey.Span, buffer.Span);
        }
        return packed;
    }

    [MethodImpl(Hot)]
    private void Classify(List<(Seen First, Seen Second)> groups)
    {
        using var pair = new ByteBuffer();
        lock (_removed)
        {
            foreach ((Seen ours, Seen theirs) in groups)
            {
                if (ours.Record == 0 || theirs.Record == 0)
                {
                    (ours.Record == 0 ? _added : _removed).Add(ours.Record + theirs.Record);
                }
                else if (ours.Hash != theirs.Hash)
                {
                    _changedInFirst.Add(ours.Record);
                    _changedInSecond.Add(theirs.Record);
                    pair.Clear();
                    pair.Add(theirs.Record);
                    pair.Add(ours.Record);
                    _pairs.Add(pair.Span);
                }
            }
        }
    }

    /// <summary>The repeat that is told of is the one that reading the tables in turn would meet first.</summary>
    private void NoteRepeat(ReadOnlySpan<byte> rowKey, Seen earlier, Seen later)
    {
        long order = later.Record + (later.IsFirst ? long.MinValue : 0);
        lock (_removed)
        {
            if (!(_repeat?.Order < order))
                _repeat = (order, Repeated(later.IsFirst ? first : second, rowKey, earlier.Place, later.Place));
        }
    }

    /// <summary>The values of the second table's changed records, after their numbers in the first and in the second.</summary>
    private SortedEntries FetchChanged()
    {
        var changed = new SortedEntries(first, SortedEntries.ByNumbers);
        using IEnumerator<ArraySegment<byte>> pairs = _pairs.InOrder().GetEnumerator();
        using var entry = new ByteBuffer();
        Visit(
            second,
            [_changedInSecond],
            (batch, row) =>
            {
                pairs.MoveNext();
                ReadOnlySpan<byte> pair = pairs.Current;
                entry.Clear();
                entry.Add(pair.Number(1));
                entry.Add(pair.Number(0));
                _pairing.Second.AppendValues(batch, row, entry);
                changed.Add(entry.Span);
            }
        );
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
            if (!values[field].SequenceEqual(other))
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

    private static TableException Repeated(Table table, ReadOnlySpan<byte> key, long? earlier, long later) =>
        new(
            ErrorId.DuplicateLookupKey,
            $"The key '{Packed.Show(key)}' stands twice in {table.Name}, {(table.Path is null ? "in records" : "on lines")} {earlier} and {later}. "
                + "Add a field to -Key, or leave -Key out to compare by position."
        );

    /// <param name="Place">Its line, or for a piped record its number.</param>
    private readonly record struct Seen(ulong Hash, bool IsFirst, long Record = 0, long Place = 0);
}
