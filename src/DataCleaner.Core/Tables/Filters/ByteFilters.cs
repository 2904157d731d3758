using DataCleaner.Text;

namespace DataCleaner.Tables.Filters;

/// <summary>
/// Marks the bytes of a 64-byte chunk that a check must look at. It may mark too many, never too few.
/// </summary>
internal unsafe interface IByteFilter
{
    /// <param name="chunk">
    /// The bytes; the one after the last may be read too, and is zero after the batch's last.
    /// </param>
    /// <param name="delimiters">The chunk's word in the batch's delimiter bits; the next word may be read too.</param>
    ulong Mark(byte* chunk, ulong* delimiters);
}

/// <summary>Lets a check skip, at vector speed, all the values that cannot concern it.</summary>
internal static class ByteFilters
{
    /// <summary>The offsets that a filter marks, in order.</summary>
    [MethodImpl(Hot)]
    public static unsafe List<int> FindCandidates<TFilter>(this Batch batch, TFilter filter)
        where TFilter : struct, IByteFilter
    {
        var offsets = new List<int>();
        int length = batch.Text.Length;
        batch.Text.ClearSlack();
        fixed (byte* text = batch.Text.Bytes)
        fixed (ulong* delimiters = batch.Delimiters.Words)
        {
            for (int offset = 0; offset < length; offset += Bits.Width)
            {
                for (
                    ulong marks = filter.Mark(text + offset, delimiters + (offset >> 6));
                    marks != 0;
                    marks &= marks - 1
                )
                {
                    if (offset + Bits.Lowest(marks) < length)
                        offsets.Add(offset + Bits.Lowest(marks));
                }
            }
        }
        return offsets;
    }

    /// <summary>
    /// The cells that contain any of these offsets, each once. A title counts as one cell. Line endings and remarks
    /// belong to no cell.
    /// </summary>
    [MethodImpl(Hot)]
    public static List<Cell> CellsAt(this Batch batch, List<int> offsets)
    {
        var cells = new List<Cell>();
        Cell last = new(-1, 0, 0, 0);
        foreach (int offset in offsets)
        {
            if (offset < last.End)
                continue;
            int index = batch.RowAt(offset, Math.Max(last.Row, 0));
            ref Row row = ref batch.Rows[index];
            bool isInside = offset >= row.Start && offset < row.End && !row.IsLeftAlone;
            if (!isInside || !row.HasFields)
            {
                last = isInside ? new Cell(index, -1, row.Start, row.End) : last with { Row = index, Field = -1 };
                if (isInside)
                    cells.Add(last);
                continue;
            }
            int field =
                index == last.Row && last.Field >= 0
                    ? last.Field + batch.Delimiters.Count(last.End, offset)
                    : batch.Delimiters.Count(row.Start, offset);
            int start = field == 0 ? row.Start : batch.Delimiters.Last(offset) + batch.DelimiterLength;
            int end = field == row.FieldCount - 1 ? row.End : batch.Delimiters.Nth(offset, 0);
            if (offset >= start && offset < end)
                cells.Add(last = new Cell(index, field, start, end));
        }
        return cells;
    }
}
