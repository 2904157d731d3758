using System.Buffers;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record PseudoDuplicate(string? Path, long Group, string Field, string Value, long Count, string Suggested, long? FirstLine);

/// <summary>
/// Finds different spellings of one value, in each field by itself. Counts and earliest lines do not depend on
/// order, so threads add to each field's table directly, a column at a time.
/// </summary>
public sealed class PseudoDuplicateCheck : Check<PseudoDuplicate>
{
    private const int BytesPerValue = 48, MostCellsAtOnce = 1 << 17;

    private readonly int[] _fields;
    private readonly FingerprintMethod _method;

    /// <summary>Null for a field that outgrew its share of the memory.</summary>
    private readonly ValueTable?[] _values;

    public PseudoDuplicateCheck(Table table, FieldPicker? fields = null, FingerprintMethod method = FingerprintMethod.Fingerprint)
        : base(table)
    {
        _fields = table.Pick(fields);
        _method = method;
        _values = Array.ConvertAll(_fields, _ => (ValueTable?)new ValueTable());
    }

    /// <summary>If set, a field whose distinct values take more memory than this is given up.</summary>
    internal long? MemoryLimitPerField { get; init; }

    internal IEnumerable<int> FieldsGivenUp => _fields.Where((_, i) => _values[i] is null);

    public override Action? Examine(Batch batch)
    {
        int rowsAtOnce = Math.Max(1, Math.Min(batch.RowCount, MostCellsAtOnce / Math.Max(1, _fields.Length)));
        Place[] places = ArrayPool<Place>.Shared.Rent(rowsAtOnce * _fields.Length);
        int[] counts = new int[_fields.Length];
        for (int first = 0; first < batch.RowCount; first += rowsAtOnce)
        {
            SortIntoColumns(batch, first, rowsAtOnce, places, counts);
            for (int column = 0; column < counts.Length; column++)
                Count(batch, column, places.AsSpan(column * rowsAtOnce, counts[column]));
        }
        ArrayPool<Place>.Shared.Return(places);
        return null;
    }

    public override void Finish()
    {
        var groups = new List<List<int>>[_fields.Length];
        Parallel.For(0, groups.Length, new ParallelOptions { CancellationToken = Table.Host.Cancellation }, column => groups[column] = Group(_values[column]));
        long number = 0;
        for (int column = 0; column < groups.Length; column++)
        {
            foreach (List<int> group in groups[column])
                EmitGroup(++number, Table.Fields.NameOf(_fields[column]), _values[column]!, group);
        }
    }

    [MethodImpl(Hot)]
    private void SortIntoColumns(Batch batch, int firstRow, int rows, Place[] places, int[] counts)
    {
        Array.Clear(counts, 0, counts.Length);
        for (int row = firstRow; row < Math.Min(firstRow + rows, batch.RowCount); row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            for (int column = 0; column < counts.Length; column++)
            {
                int field = _fields[column];
                if (field < values.Count && values.End(field) > values.Start(field))
                    places[(column * rows) + counts[column]++] = new Place(row, values.Start(field), values.End(field));
            }
        }
    }

    [MethodImpl(Hot)]
    private void Count(Batch batch, int column, ReadOnlySpan<Place> places)
    {
        if (places.IsEmpty || _values[column] is not { } values)
            return;
        long? firstLine = batch.FirstLine;
        lock (values)
        {
            foreach (Place place in places)
            {
                ReadOnlySpan<byte> value = batch.Value(place.Start, place.End);
                ref Row row = ref batch.Rows[place.Row];
                if (!Emptiness.Default.IsEmpty(value))
                    values.Add(value, (uint)Hash.Of(value), firstLine + row.LinesAbove ?? batch.FirstRecord + row.RecordsAbove);
            }
            if (values.TextBytes + ((long)values.Count * BytesPerValue) > MemoryLimitPerField)
                _values[column] = null;
        }
    }

    /// <summary>The values that share a fingerprint, in order of first appearance. Only the fingerprints' hashes are held.</summary>
    private List<List<int>> Group(ValueTable? values)
    {
        var groups = new List<List<int>>();
        if (values is null)
            return groups;
        string FingerprintOf(int id) => Fingerprint.Of(Utf8Text.Decode(values.KeyOf(id)), _method);
        long[] hashed = new long[values.Count];
        for (int id = 0; id < hashed.Length && !Table.Host.Cancellation.IsCancellationRequested; id++)
            hashed[id] = ((long)FingerprintOf(id).GetHashCode() << 32) | (uint)id;
        Array.Sort(hashed);
        for (int start = 0, end; start < hashed.Length && !Table.Host.Cancellation.IsCancellationRequested; start = end)
        {
            for (end = start + 1; end < hashed.Length && hashed[end] >> 32 == hashed[start] >> 32;)
                end++;
            if (end - start > 1)
            {
                IEnumerable<int> ids = Enumerable.Range(start, end - start).Select(i => (int)hashed[i]).OrderBy(values.FirstLineOf);
                groups.AddRange(ids.GroupBy(FingerprintOf).Select(group => group.ToList()).Where(group => group.Count > 1));
            }
        }
        return [.. groups.OrderBy(group => values.FirstLineOf(group[0]))];
    }

    private void EmitGroup(long number, string field, ValueTable values, List<int> group)
    {
        // Among spellings that are equally common, a tidy one is the better suggestion.
        (int Id, string Value)[] members = [.. group
            .Select(id => (Id: id, Value: Utf8Text.Decode(values.KeyOf(id))))
            .OrderByDescending(member => values.CountOf(member.Id))
            .ThenBy(member => Visible.Value(member.Value) != member.Value || member.Value.Contains("  "))];
        foreach ((int id, string value) in members)
            Emit(new PseudoDuplicate(Table.Path, number, field, value, values.CountOf(id), members[0].Value, Table.Path is null ? null : values.FirstLineOf(id)));
    }

    private readonly record struct Place(int Row, int Start, int End);
}
