using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Binary;
using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Text;
using ExcelDataReader;

namespace DataCleaner.Adapters.Workbooks;

/// <summary>
/// One reading of a sheet of an .xls or .xlsb workbook. Each cell is spelled as .xlsx stores it, and read by the same
/// rules.
/// </summary>
internal sealed class BinarySheetReader(
    BinaryWorkbook workbook,
    LibraryReader library,
    int sheet,
    DoubtfulFormulas? formulas,
    bool dropsZeros
) : ISheetReader
{
    /// <summary>The library shows every cell of the rectangle, however few are filled.</summary>
    private const long MostCells = 1_000_000_000;

    /// <summary>About what the least cell with a value takes in the file.</summary>
    private const int BytesOfCell = 6;

    private readonly IExcelDataReader _reader = library.Cells;
    private readonly SheetRowBuilder _cells = new();
    private readonly ByteBuffer _stored = new(),
        _value = new();
    private DateText? _dates;
    private int _row;

    public FormulaTally Formulas { get; } = new(formulas?.AwaitsCalculation == true, dropsZeros);

    public SheetFeatures Features { get; } = new();

    public long BytesRead { get; private set; }

    public SheetRow? Next() => library.Guard(ReadRow);

    public void Dispose()
    {
        workbook.TakeBack(library);
        _cells.Dispose();
        _stored.Dispose();
        _value.Dispose();
    }

    private static string NameOf(CellError error) =>
        error switch
        {
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.VALUE => "#VALUE!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.GETTING_DATA => "#GETTING_DATA",
            _ => "#N/A",
        };

    /// <summary>
    /// As Excel spells it in .xlsx: whole numbers of up to 16 digits in full, and others to 17 digits.
    /// </summary>
    private static string Spelled(double number) =>
        Math.Abs(number) < 1e16 && number == Math.Floor(number)
            ? ((long)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString("E16", CultureInfo.InvariantCulture);

    private DateText Start()
    {
        _reader.Reset();
        for (int index = 0; index < sheet; index++)
            _reader.NextResult();
        SheetRowBuilder.LimitRow((uint)_reader.RowCount);
        SheetRowBuilder.LimitColumn(1, _reader.FieldCount - 1);
        if ((long)_reader.RowCount * _reader.FieldCount > MostCells)
            throw new OversizeException("has a sheet of over 1,000 million cells", ErrorId.TooManyFields);
        foreach (CellRange range in _reader.MergeCells ?? [])
            Features.Merge(range.FromRow + 1L, range.ToRow + 1L, range.FromColumn, range.ToColumn);
        for (int column = 0; column < _reader.FieldCount; column++)
        {
            if (_reader.GetColumnWidth(column) == 0)
                Features.HideColumns(column, column);
        }
        return new DateText(library.Dates);
    }

    private SheetRow? ReadRow()
    {
        _dates ??= Start();
        while (_reader.Read())
        {
            library.Cancellation.ThrowIfCancellationRequested();
            SheetRowBuilder.LimitRow(++_row);
            for (int column = 0, count = _reader.FieldCount; column < count; column++)
            {
                if ((_reader.GetValue(column) ?? _reader.GetCellError(column)) is { } value)
                    Add(column, value, _dates);
            }
            if (_cells.Finish(_row) is not { } row)
                continue;
            if (_reader.RowHeight == 0)
                Features.HideRows(_row, _row);
            workbook.Fraction = (double)_row / Math.Max(_row, _reader.RowCount);
            return row;
        }
        return null;
    }

    private void Add(int column, object value, DateText dates)
    {
        (string stored, CellType type) = value switch
        {
            double number => (Spelled(number), CellType.Number),
            int number => (Spelled(number), CellType.Number),
            bool truth => (truth ? "1" : "0", CellType.Boolean),
            CellError error => (NameOf(error), CellType.Text),
            _ => ((string)value, CellType.Text),
        };
        BytesRead += BytesOfCell;
        _stored.Clear();
        _stored.Append(stored.AsSpan());
        if (
            formulas?.IsAt(_row, column) == true
            && !Formulas.Add(column, _row, !formulas.LackResults, type, _stored.Span)
        )
        {
            return;
        }
        NumberFormat format =
            type == CellType.Number ? library.FormatOf(_reader.GetNumberFormatIndex(column)) : default;
        _value.Clear();
        CellText.Append(_stored.Span, type, format, dates, _value);
        _cells.Add(_row, column, _value.Span, type);
    }
}
