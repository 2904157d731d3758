using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Collects the values of one row after another, from left to right.</summary>
internal sealed class SheetRowBuilder : IDisposable
{
    public const int MostRows = 1 << 20;

    private readonly ByteBuffer _cells = new(),
        _typed = new();
    private byte[] _lastTyped = [];
    private ColumnRange _filled = ColumnRange.None;

    [MethodImpl(Inline)]
    public static void LimitRow(long row)
    {
        if (row > MostRows)
            throw new OversizeException("has a sheet of more than Excel's 1,048,576 rows");
    }

    [MethodImpl(Inline)]
    public static void LimitColumn(int row, long column)
    {
        if (column >= ColumnRange.Most)
            throw TooWide(row);
    }

    [MethodImpl(Inline)]
    public void Add(int row, int column, ReadOnlySpan<byte> value, CellType type)
    {
        if (value.IsEmpty)
            return;
        if (_cells.Length + value.Length > Limits.RecordBytes)
            throw TooLong(row);
        for (int gap = _filled.Last < 0 ? 0 : column - _filled.Last; gap > 0; gap--)
            _cells.Append(BatchBuilder.Separator);
        _cells.Append(value);
        while (_typed.Length < column - _filled.First)
            _typed.Append(0);
        _typed.Append((byte)(type is CellType.Number or CellType.Boolean or CellType.IsoDate ? 1 : 0));
        _filled = _filled.With(new ColumnRange((short)column, (short)column));
    }

    /// <summary>Ends the row, and starts the next.</summary>
    /// <returns>Null if it has no value.</returns>
    [MethodImpl(Hot)]
    public SheetRow? Finish(int row)
    {
        if (_filled.Count == 0)
            return null;
        if (!_typed.Span.SequenceEqual(_lastTyped))
            _lastTyped = _typed.Span.ToArray();
        var finished = new SheetRow(row, _filled, _cells.Span.ToArray(), _lastTyped);
        _filled = ColumnRange.None;
        _cells.Clear();
        _typed.Clear();
        return finished;
    }

    public void Dispose()
    {
        _cells.Dispose();
        _typed.Dispose();
    }

    private static OversizeException TooWide(int row) =>
        new($"has more than Excel's 16,384 columns in row {row}", ErrorId.TooManyFields);

    private static OversizeException TooLong(int row) => new($"has over 64 MiB in row {row}");
}
