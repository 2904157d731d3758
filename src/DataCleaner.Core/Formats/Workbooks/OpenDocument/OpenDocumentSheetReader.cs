using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>
/// One reading of a sheet of an .ods file. Rows and cells have no numbers, and one element may represent many identical
/// ones. It owns its scanner, which must be at the start of the sheet.
/// </summary>
internal sealed class OpenDocumentSheetReader(XmlScanner xml, OpenDocumentStyles styles, DateText dates) : ISheetReader
{
    private readonly int _sheetDepth = xml.Depth;
    private readonly OpenDocumentCell _cell = new();
    private readonly SheetRowBuilder _cells = new();
    private readonly List<NumberFormat> _columnFormats = [];

    /// <summary>What must be noted again for each repeat of the current row.</summary>
    private readonly List<(int Column, int Rows, int Columns)> _spans = [];
    private readonly List<int> _uncalculated = [];

    private int _depth = xml.Depth;
    private long _nextRow = 1;
    private SheetRow? _repeated;

    public FormulaTally Formulas { get; } = new(awaitsCalculation: false, dropsZeros: false);

    public SheetFeatures Features { get; } = new();

    public long BytesRead => xml.BytesRead;

    public static bool IsGroup(XmlTag tag) =>
        tag.Is("table-row-group"u8)
        || tag.Is("table-header-rows"u8)
        || tag.Is("table-rows"u8)
        || tag.Is("table-column-group"u8)
        || tag.Is("table-header-columns"u8)
        || tag.Is("table-columns"u8);

    [MethodImpl(Hot)]
    public SheetRow? Next()
    {
        if (_repeated is { } above && above.Number + 1 < _nextRow)
            return _repeated = above with { Number = above.Number + 1 };
        for (_repeated = null; _repeated is null && _depth >= _sheetDepth;)
        {
            if (!xml.NextChild(_depth))
                _depth--;
            else if (xml.Tag.Is("table-row"u8))
                _repeated = ReadRow();
            else if (xml.Tag.Is("table-column"u8))
                ReadColumn();
            else if (IsGroup(xml.Tag))
                _depth++;
        }
        return _repeated;
    }

    public void Dispose()
    {
        xml.Dispose();
        _cell.Dispose();
        _cells.Dispose();
    }

    /// <summary>An attribute that says how many; 1 if there is none.</summary>
    [MethodImpl(Inline)]
    private int Count(ReadOnlySpan<byte> attribute) =>
        xml.Tag.Raw(attribute) is { IsEmpty: false } digits
            ? XmlText.Number(XmlText.Trim(digits)) is >= 0 and int count
                ? Math.Max(1, count)
                : throw new InvalidDataException("It gives a count of rows or columns that no sheet can have.")
            : 1;

    private bool IsHidden() => xml.Tag.Raw("visibility"u8) is [(byte)'c' or (byte)'f', ..];

    private void ReadColumn()
    {
        int first = _columnFormats.Count,
            count = Math.Min(Count("number-columns-repeated"u8), ColumnRange.Most - first);
        if (IsHidden())
            Features.HideColumns(first, first + count - 1);
        _columnFormats.AddRange(
            Enumerable.Repeat(styles.FormatOf(xml.Tag.Raw("default-cell-style-name"u8)) ?? default, count)
        );
    }

    [MethodImpl(Hot)]
    private SheetRow? ReadRow()
    {
        xml.NoteProgress();
        int row = (int)Math.Min(_nextRow, SheetRowBuilder.MostRows + 1);
        _nextRow += Count("number-rows-repeated"u8);
        int last = (int)Math.Min(_nextRow - 1, SheetRowBuilder.MostRows);
        if (IsHidden() && row <= last)
            Features.HideRows(row, last);
        NumberFormat? rowFormat = styles.FormatOf(xml.Tag.Raw("default-cell-style-name"u8));
        _spans.Clear();
        _uncalculated.Clear();
        for (long column = 0; xml.NextChild(_depth + 1);)
        {
            if (xml.Tag.Is("table-cell"u8) || xml.Tag.Is("covered-table-cell"u8))
                column += ReadCell(row, column, rowFormat);
        }

        // Empty rows may fill a sheet of any length.
        SheetRow? filled = _cells.Finish(row);
        if (filled is not null || _uncalculated.Count > 0)
            SheetRowBuilder.LimitRow(_nextRow - 1);
        if (_spans.Count + _uncalculated.Count > 0)
            NoteRepeats(row, last);
        return filled;
    }

    /// <returns>How many columns it takes up.</returns>
    [MethodImpl(Hot)]
    private int ReadCell(int row, long column, NumberFormat? rowFormat)
    {
        int count = Count("number-columns-repeated"u8),
            rows = Count("number-rows-spanned"u8),
            columns = Count("number-columns-spanned"u8);
        if ((rows > 1 || columns > 1) && column < ColumnRange.Most)
            _spans.Add(((int)column, rows, columns));
        NumberFormat? format = styles.FormatOf(xml.Tag.Raw("style-name"u8)) ?? rowFormat;
        _cell.Read(xml);
        if (_cell.IsEmpty && !_cell.IsUncalculated)
            return count;
        SheetRowBuilder.LimitColumn(row, column + count - 1);
        for (int at = (int)column; at < column + count; at++)
        {
            NumberFormat ofColumn = at < _columnFormats.Count ? _columnFormats[at] : default;
            _cells.Add(row, at, _cell.ValueIn(format ?? ofColumn, dates), _cell.Type);
            if (_cell.IsUncalculated)
                _uncalculated.Add(at);
        }
        return count;
    }

    private void NoteRepeats(int first, int last)
    {
        const long MostUncalculated = 100_000_000;
        if (Formulas.UncalculatedCount + ((last - first + 1L) * _uncalculated.Count) > MostUncalculated)
            throw new OversizeException("has over 100 million formulas");
        for (int row = first; row <= last; row++)
        {
            for (int span = 0; span < _spans.Count && !Features.HasTooManyMerges; span++)
            {
                (int column, int rows, int columns) = _spans[span];
                Features.Merge(row, row + (long)rows - 1, column, column + (long)columns - 1);
            }
            foreach (int column in _uncalculated)
                Formulas.Add(column, row, hasResult: false, CellType.Text, default);
        }
    }
}
