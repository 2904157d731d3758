using System.Runtime.InteropServices;
using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>Writes what a value is counted as.</summary>
internal delegate void ValueKey(ReadOnlySpan<byte> value, ByteBuffer key);

/// <summary>Counts the filled values of each of some fields. A key is the field's column and then the value.</summary>
/// <param name="grouping">Of values without their column.</param>
/// <param name="keyOf">If given, the first value of each key is its spelling.</param>
internal sealed class FieldValues(
    Table table,
    int[] fields,
    Emptiness emptiness,
    KeyGrouping grouping,
    ValueKey? keyOf = null
)
{
    /// <summary>For piped records, the first line is the number of the record.</summary>
    public CountedValues Keys { get; } =
        new(table, key => Hash.Mix(grouping(ValueIn(key)) + (ulong)ColumnOf(key)), spillsLate: true);

    /// <summary>By column.</summary>
    public long[] Filled { get; } = new long[fields.Length];

    public static int ColumnOf(ReadOnlySpan<byte> key) => MemoryMarshal.Read<int>(key);

    public static ReadOnlySpan<byte> ValueIn(ReadOnlySpan<byte> key) => key[sizeof(int)..];

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        using var grid = new CellGrid(batch, fields);
        using var key = new ByteBuffer();
        var found = new ValueTable();
        for (int column = 0; column < fields.Length; column++)
        {
            for (int record = 0; record < grid.Count; record++)
            {
                ReadOnlySpan<byte> value = grid[record, column];
                if (emptiness.IsEmpty(value))
                    continue;
                key.Length = 0;
                key.AppendStruct(column);
                if (keyOf is null)
                    key.Append(value);
                else
                    keyOf(value, key);
                found.Add(
                    key.Span,
                    (uint)Hash.Of(key.Span),
                    batch.LineOf(grid.RowOf(record)) ?? batch.FirstRecord + record,
                    keyOf is null ? default : value
                );
            }
        }
        return () => Merge(found);
    }

    [MethodImpl(Hot)]
    private void Merge(ValueTable found)
    {
        for (int id = 0; id < found.Count; id++)
        {
            ReadOnlySpan<byte> key = found.KeyOf(id);
            Filled[ColumnOf(key)] += found.CountOf(id);
            Keys.Add(
                key,
                (uint)Hash.Of(key),
                found.FirstLineOf(id),
                keyOf is null ? default : found.SpellingOf(id),
                found.CountOf(id)
            );
        }
    }
}
