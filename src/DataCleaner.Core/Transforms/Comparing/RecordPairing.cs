using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Transforms.Combining;

namespace DataCleaner.Transforms.Comparing;

/// <summary>Which records of two tables were removed, added or changed, by their keys and hashes alone.</summary>
internal sealed class RecordPairing
{
    private readonly ComparedSide _first,
        _second;
    private readonly bool _byPosition,
        _doubtsEqualText;
    private readonly object _gate = new();
    private (long Order, TableException Error)? _repeat;

    /// <summary>Reads both tables.</summary>
    /// <param name="doubtsEqualText">Whether every pair counts as changed, so that its values get compared.</param>
    public RecordPairing(ComparedSide first, ComparedSide second, bool byPosition, bool doubtsEqualText)
    {
        (_first, _second, _byPosition, _doubtsEqualText) = (first, second, byPosition, doubtsEqualText);
        Counterparts = new(first.Table, SortedEntries.ByNumbers);
        var records = new KeyedEntries(first.Table);
        foreach (ComparedSide side in (ComparedSide[])[first, second])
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

    public RecordSet Removed { get; } = new();

    public RecordSet Added { get; } = new();

    public RecordSet ChangedInFirst { get; } = new();

    public RecordSet ChangedInSecond { get; } = new();

    /// <summary>For each changed record, its number in the second table and then in the first.</summary>
    public SortedEntries Counterparts { get; }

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
            if (_byPosition)
                rowKey.Add(record);
            ulong hash = side.HashOf(batch, row, buffer);
            buffer.Length = 0;
            buffer.Add((long)hash);
            buffer.Append((byte)(side == _first ? 0 : 1));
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
        lock (_gate)
        {
            foreach ((Seen ours, Seen theirs) in groups)
            {
                if (ours.Record == 0 || theirs.Record == 0)
                {
                    (ours.Record == 0 ? Added : Removed).Add(ours.Record + theirs.Record);
                }
                else if (ours.Hash != theirs.Hash || _doubtsEqualText)
                {
                    ChangedInFirst.Add(ours.Record);
                    ChangedInSecond.Add(theirs.Record);
                    pair.Clear();
                    pair.Add(theirs.Record);
                    pair.Add(ours.Record);
                    Counterparts.Add(pair.Span);
                }
            }
        }
    }

    /// <summary>The repeat that is told of is the one that reading the tables in turn would meet first.</summary>
    private void NoteRepeat(ReadOnlySpan<byte> rowKey, Seen earlier, Seen later)
    {
        const string Advice = "Add a field to -Key, or leave -Key out to compare by position.";
        Table table = (later.IsFirst ? _first : _second).Table;
        long order = later.Record + (later.IsFirst ? long.MinValue : 0);
        lock (_gate)
        {
            if (!(_repeat?.Order < order))
                _repeat = (order, KeyErrors.Repeated(table, rowKey, earlier.Place, later.Place, Advice));
        }
    }

    /// <param name="Place">Its line, or for a piped record its number.</param>
    private readonly record struct Seen(ulong Hash, bool IsFirst, long Record = 0, long Place = 0);
}
