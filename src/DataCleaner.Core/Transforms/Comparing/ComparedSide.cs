using DataCleaner.Collections;
using DataCleaner.Formats.Delimited;
using DataCleaner.Grouping;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Comparing;

/// <summary>Reads the keys and the compared values of one of two tables.</summary>
/// <param name="delimiter">What joins the values for their hash; the same for both tables.</param>
internal sealed class ComparedSide(Table table, int[] keys, int[] fields, bool comparesSurplus, byte delimiter)
{
    private readonly KeyMaker _keys = new(keys, false, new Emptiness(strict: true));
    private readonly bool _rowsAreJoined =
        table is FileTable { Dialect: { Splits: true, IsMarkedUp: false, DelimiterBytes: [var own] } }
        && own == delimiter
        && fields.SequenceEqual(table.Fields.All());

    public Table Table => table;

    public int FieldCount => fields.Length;

    /// <summary>The field that holds the nth compared value.</summary>
    public int FieldAt(int nth) => nth < fields.Length ? fields[nth] : table.Fields.Count + nth - fields.Length;

    /// <returns>False for a record that has no key and no value either.</returns>
    [MethodImpl(Inline)]
    public bool TryKey(Batch batch, int row, ByteBuffer key)
    {
        key.Length = 0;
        return batch.Rows[row].IsRecord && (keys.Length == 0 || _keys.Append(batch, row, key) || HasValue(batch, row));
    }

    /// <summary>The same in any dialect and order of fields. A row with no quotes need not be split for it.</summary>
    [MethodImpl(Hot)]
    public ulong HashOf(Batch batch, int index, ByteBuffer buffer)
    {
        ref Row row = ref batch.Rows[index];
        if (_rowsAreJoined && row.FieldCount == fields.Length && batch.Quoted.Count(row.Start, row.End) == 0)
            return Hash.Of(batch.Text.Span[row.Start..row.End]);
        RowValues values = batch.Split(index);
        int count = CountIn(values);
        ulong lengths = 0;
        buffer.Length = 0;
        for (int nth = 0; nth < count; nth++)
        {
            ReadOnlySpan<byte> value = values[FieldAt(nth)];
            lengths = (lengths * 0x9E3779B97F4A7C15) + (ulong)value.Length + 1;
            buffer.Append(value);
            buffer.Append(delimiter);
        }

        // Where a value holds the delimiter, only the lengths tell where each ends.
        ReadOnlySpan<byte> joined = buffer.Span[..Math.Max(0, buffer.Length - 1)];
        return Hash.Of(joined) + (buffer.Span.Count(delimiter) == count ? 0 : Hash.Mix(lengths));
    }

    /// <summary>The compared values, packed.</summary>
    [MethodImpl(Hot)]
    public void AppendValues(Batch batch, int row, ByteBuffer buffer)
    {
        RowValues values = batch.Split(row);
        for (int nth = 0, count = CountIn(values); nth < count; nth++)
            Packed.Append(buffer, values[FieldAt(nth)]);
    }

    [MethodImpl(Inline)]
    public int CountIn(RowValues values) =>
        fields.Length + (comparesSurplus ? Math.Max(0, values.Count - table.Fields.Count) : 0);

    private static bool HasValue(Batch batch, int row) => Array.Exists(batch.StringsOf(row), value => value.Length > 0);
}
