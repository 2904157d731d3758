using DataCleaner.Reading;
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

public sealed record Difference(string Kind, string? Key, string? Path, long? Line, long Record, int? FieldNumber, string? Field, string? Before, string? After);

/// <summary>
/// Lists how a second table differs from a first. It holds a key and a hash for each record of the first, and only
/// those records of the second that differ.
/// </summary>
public sealed class TableComparison(Table first, Table second, FieldPicker? key = null, FieldPicker? fields = null, FieldPicker? excluded = null)
{
    private readonly FieldPairing _pairing = new(first, second, key, fields, excluded);
    private readonly ValueTable _keys = new(),
        _addedKeys = new();

    // By the number of each key; with no key, by record from 0.
    private readonly List<ulong> _hashes = [];
    private readonly Dictionary<int, byte[]> _changed = [];
    private readonly List<Difference> _added = [];
    private long[] _matchedAt = [];
    private int _matches;

    public void Run(Action<Difference> emit)
    {
        first.Read(HashFirst);
        _matchedAt = new long[_hashes.Count];
        second.Read(MatchSecond);
        foreach (int field in _pairing.Removed)
            emit(OfField(DifferenceKind.FieldRemoved, first, field) with { Before = first.Fields.Headers[field] });
        if (_changed.Count > 0 || _matches < _hashes.Count)
            first.Read(batch => ListDifferences(batch) is var found ? () => found.ForEach(emit) : null);
        foreach (int field in _pairing.Added)
            emit(OfField(DifferenceKind.FieldAdded, second, field) with { After = second.Fields.Headers[field] });
        _added.ForEach(emit);
    }

    private static Difference OfField(DifferenceKind kind, Table table, int field) =>
        new(kind.ToString(), null, table.Path, table.HeaderLine, 0, field + 1, table.Fields.NameOf(field), null, null);

    private static Difference OfRecord(DifferenceKind kind, Table table, Batch batch, int row, ReadOnlySpan<byte> key) =>
        new(kind.ToString(), key.IsEmpty ? null : Packed.Show(key), table.Path, batch.LineOf(row), batch.RecordOf(row) ?? 0, null, null, null, null);

    private static long PlaceOf(Batch batch, int row) => batch.LineOf(row) ?? batch.RecordOf(row) ?? 0;

    [MethodImpl(Inline)]
    private int IdOf(Batch batch, int row, ByteBuffer rowKey) =>
        key is not null ? _keys.Find(rowKey.Span)
        : batch.RecordOf(row) <= _hashes.Count ? (int)(batch.RecordOf(row) ?? 0) - 1
        : -1;

    [MethodImpl(Hot)]
    private Action HashFirst(Batch batch)
    {
        var keys = new ByteBuffer();
        var records = new List<(int Row, uint KeyHash, ulong Hash)>(batch.RecordCount);
        using ByteBuffer rowKey = new(),
            buffer = new();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!_pairing.First.TryKey(batch, row, rowKey))
                continue;
            Packed.Append(keys, rowKey.Span);
            records.Add((row, (uint)Hash.Of(rowKey.Span), _pairing.First.HashOf(batch, row, buffer)));
        }
        return [MethodImpl(Hot)] () =>
        {
            ReadOnlySpan<byte> rest = keys.Span;
            foreach ((int row, uint keyHash, ulong hash) in records)
            {
                ReadOnlySpan<byte> next = Packed.Read(ref rest);
                if (key is not null && _keys.Add(next, keyHash, PlaceOf(batch, row)) is var id && id < _hashes.Count)
                    throw Repeated(first, next, _keys.FirstLineOf(id), PlaceOf(batch, row));
                _hashes.Add(hash);
            }
            keys.Dispose();
        };
    }

    [MethodImpl(Hot)]
    private Action MatchSecond(Batch batch)
    {
        var records = new List<(int Row, int Id, byte[]? Held)>(batch.RecordCount);
        using ByteBuffer rowKey = new(),
            buffer = new();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!_pairing.Second.TryKey(batch, row, rowKey))
                continue;
            int id = IdOf(batch, row, rowKey);
            byte[]? held =
                id < 0 ? rowKey.Span.ToArray()
                : _pairing.Second.HashOf(batch, row, buffer) != _hashes[id] ? _pairing.Second.ValuesOf(batch, row, buffer)
                : null;
            records.Add((row, id, held));
        }
        return [MethodImpl(Hot)] () =>
        {
            foreach ((int row, int id, byte[]? held) in records)
            {
                if (id < 0)
                {
                    Add(batch, row, held!);
                    continue;
                }
                if (_matchedAt[id] != 0)
                    throw Repeated(second, _keys.KeyOf(id), _matchedAt[id], PlaceOf(batch, row));
                (_matchedAt[id], _matches) = (PlaceOf(batch, row), _matches + 1);
                if (held is not null)
                    _changed[id] = held;
            }
        };
    }

    private void Add(Batch batch, int row, byte[] rowKey)
    {
        if (key is not null && _addedKeys.Add(rowKey, (uint)Hash.Of(rowKey), PlaceOf(batch, row)) is var id && id < _added.Count)
            throw Repeated(second, rowKey, _addedKeys.FirstLineOf(id), PlaceOf(batch, row));
        _added.Add(OfRecord(DifferenceKind.Added, second, batch, row, rowKey) with { After = batch.TextOf(row) });
    }

    [MethodImpl(Hot)]
    private List<Difference> ListDifferences(Batch batch)
    {
        var found = new List<Difference>();
        using var rowKey = new ByteBuffer();

        // Keys were numbered in file order, so one search serves the whole batch.
        for (int row = 0, id = -1; row < batch.RowCount; row++)
        {
            if (!_pairing.First.TryKey(batch, row, rowKey))
                continue;
            id = id < 0 ? IdOf(batch, row, rowKey) : id + 1;
            if ((uint)id >= _matchedAt.Length)
                throw ((FileTable)first).Changed();
            if (_matchedAt[id] == 0)
                found.Add(OfRecord(DifferenceKind.Removed, first, batch, row, rowKey.Span) with { Before = batch.TextOf(row) });
            else if (_changed.TryGetValue(id, out byte[]? others))
                ListCells(batch, row, OfRecord(DifferenceKind.Changed, first, batch, row, rowKey.Span), others, found);
        }
        return found;
    }

    [MethodImpl(Hot)]
    private void ListCells(Batch batch, int row, Difference record, ReadOnlySpan<byte> others, List<Difference> found)
    {
        RowValues values = batch.Split(row);
        for (int nth = 0, count = _pairing.First.CountIn(values); nth < count || !others.IsEmpty; nth++)
        {
            int field = _pairing.First.FieldAt(nth);
            ReadOnlySpan<byte> other = others.IsEmpty ? default : Packed.Read(ref others);
            if (!values[field].SequenceEqual(other))
                found.Add(record with { FieldNumber = field + 1, Field = first.Fields.NameOf(field), Before = Utf8Text.Decode(values[field]), After = Utf8Text.Decode(other) });
        }
    }

    private static TableException Repeated(Table table, ReadOnlySpan<byte> key, long? earlier, long later) =>
        new(
            ErrorId.DuplicateLookupKey,
            $"The key '{Packed.Show(key)}' stands twice in {table.Name}, {(table.Path is null ? "in records" : "on lines")} {earlier} and {later}. "
                + "Add a field to -Key, or leave -Key out to compare by position."
        );
}
