using System.Runtime.InteropServices;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Structured;

/// <summary>The values of some records as they are after a fix, with the same number in each record.</summary>
internal sealed class RecordPage(int width) : IDisposable
{
    private readonly ByteBuffer _ends = new();

    public TextBuffer Text { get; } = new();

    public int Width => width;

    public int RowCount { get; private set; }

    public long Bytes => Text.Length + _ends.Length;

    public ReadOnlySpan<byte> this[int row, int column]
    {
        [MethodImpl(Inline)]
        get
        {
            ReadOnlySpan<int> ends = MemoryMarshal.Cast<byte, int>(_ends.Span);
            int index = (row * width) + column;
            return Text.Span[(index == 0 ? 0 : ends[index - 1])..ends[index]];
        }
    }

    /// <summary>Surplus values stay at the end of their record, unless only some fields are wanted.</summary>
    /// <param name="leastWidth">That of the widest record in the table, if it is known.</param>
    [MethodImpl(Hot)]
    public static RecordPage Of(Fix fix, int[] kept, Batch batch, EditList edits, int leastWidth)
    {
        int own = fix.Table.Fields.Count,
            named = kept.Length + fix.AddedFields.Length,
            surplus = 0;
        bool keepsSurplus = kept.Length == own && kept.SequenceEqual(Enumerable.Range(0, own));
        var records = new List<(int Row, RowEdits Edits)>(batch.RowCount);
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowEdits edited = edits.Take(row) ?? RowEdits.None;
            if (!batch.Rows[row].IsRecord || edited.IsRemoved)
                continue;
            if (batch.Text.Substitutions.Count > 0)
                ExportRenderer.RejectHalfCharacters(batch, row);
            if (keepsSurplus)
                surplus = Math.Max(surplus, (edited.Record?.Values.Count ?? batch.Rows[row].FieldCount) - own);
            for (RowEdits? copy = edited; copy is not null; copy = copy.Copy)
                records.Add((row, copy));
        }

        var page = new RecordPage(Math.Max(named + surplus, leastWidth)) { RowCount = records.Count };
        foreach ((int row, RowEdits edited) in records)
        {
            RowValues values = batch.Split(row);
            for (int column = 0; column < page.Width; column++)
            {
                int field = column < kept.Length ? kept[column] : column - fix.AddedFields.Length;
                if (column >= kept.Length && column < named)
                    edited.Added(column - kept.Length).WriteTo(page.Text);
                else if (!edited.ChangesValues)
                    page.Text.Append(values[field]);
                else if (edited.Record is { Values: var whole })
                    (field < whole.Count ? whole[field].Value : null)?.WriteTo(page.Text);
                else if (edited.Values.TryGetValue(field, out EditableValue? after))
                    after.WriteTo(page.Text);
                else
                    page.Text.Append(values[field]);
                page.EndValue();
            }
        }
        return page;
    }

    [MethodImpl(Inline)]
    public void EndValue() => _ends.AppendStruct(Text.Length);

    public void Dispose()
    {
        Text.Dispose();
        _ends.Dispose();
    }
}
