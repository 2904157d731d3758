using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Puts a sheet's rows, one after another, into a batch. Only the index marks delimiters.</summary>
internal sealed class SheetBatchBuilder(SheetLayout layout, int width) : IDisposable
{
    private const int BatchBytes = 256 << 10,
        BatchRows = 16 << 10;

    /// <summary>Commas, so that the text of a row looks as it would in the CSV.</summary>
    public static Dialect Dialect { get; } = new(",") { Quoting = Quoting.None };

    public Batch Batch { get; } =
        new(Dialect)
        {
            FirstLine = layout.FirstRow,
            FirstRecord = 1,
            TypedCells = [],
        };

    public int NextRow => (int)Batch.FirstLine!.Value + Batch.LineCount;

    public bool IsFull => Batch.Text.Length >= BatchBytes || Batch.RowCount >= BatchRows;

    public void StartNext()
    {
        (Batch.FirstLine, Batch.FirstRecord) = (NextRow, Batch.FirstRecord + Batch.RecordCount);
        BatchBuilder.Clear(Batch);
    }

    [MethodImpl(Hot)]
    public void Add(SheetRow row)
    {
        int start = Batch.Text.Length,
            before = row.Filled.First - layout.Columns.First,
            after = width - before - row.Filled.Count;
        if (before < 0 || after < 0)
            throw new InvalidDataException("It changed while it was being read.");
        Span<byte> text = Batch.Text.Reserve(before + row.Cells.Length + after);
        text[..before].Fill(BatchBuilder.Separator);
        row.Cells.CopyTo(text[before..]);
        text[^after..].Fill(BatchBuilder.Separator);
        Batch.Text.Length += text.Length;
        Batch.TypedCells!.Add((before, row.Typed));
        RowKind kind =
            !layout.IsInHeader(NextRow) ? RowKind.Record
            : layout.HeaderRowCount == 1 ? RowKind.Header
            : RowKind.HeaderPart;
        BatchBuilder.EndRow(Batch, kind, start, width);
    }

    /// <summary>An empty row is as an empty line is in text: no record, unless the table has one field.</summary>
    public void AddEmpty()
    {
        if (layout.IsInHeader(NextRow) || width == 1)
        {
            Add(new SheetRow(NextRow, new ColumnRange(layout.Columns.First, layout.Columns.First), [], []));
            return;
        }
        Batch.TypedCells!.Add((0, []));
        BatchBuilder.EndRow(Batch, RowKind.EmptyLine, Batch.Text.Length, 1);
    }

    public void Skip() => Batch.LineCount++;

    public void Dispose() => Batch.Dispose();
}
