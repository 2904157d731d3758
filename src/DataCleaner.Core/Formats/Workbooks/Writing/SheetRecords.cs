using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>
/// A fixed table on its way to a sheet. The type and width of a column depend on all its values, so the cells wait
/// in a temporary file until the table has been read. That also serves a table which can be read only once.
/// </summary>
internal sealed class SheetRecords(Fix fix, ExportOptions export) : IDisposable
{
    private const int HeldBytes = 8 << 20;

    private readonly PageStore _store = new(fix.Table, HeldBytes);
    private readonly List<Page> _pages = [];
    private readonly List<FieldSurvey> _columns = [];
    private string[] _names = [];
    private int _rows,
        _blankRows;

    /// <summary>With the header's.</summary>
    public int RowCount => _rows;

    private bool HasHeader => !export.NoHeader && _names.Length > 0;

    /// <exception cref="TableException">The table does not fit in a sheet.</exception>
    public FixTotals Read(Action<Change>? listChange)
    {
        _names = Names();
        _rows = HasHeader ? 1 : 0;
        _columns.AddRange(_names.Select(_ => new FieldSurvey()));
        var totals = new FixTotals();
        BatchExaminer planned = batch =>
        {
            EditList edits = fix.Plan(batch);
            var page = new CellPage(fix, export.KeepsDateText);
            page.Add(batch, edits);
            return () =>
            {
                using (page)
                    Keep(page);
                totals.Add(edits);
                FixOutput.List(fix, batch, edits, listChange);
            };
        };
        fix.Table.Read(planned);
        fix.Appended?.Read(planned);
        return totals;
    }

    public void WriteTo(WorkbookBuilder book, NewSheet sheet)
    {
        (sheet.HasHeader, sheet.RowCount) = (HasHeader, _rows);
        sheet.HasNumbersAsText = _columns.Exists(column => column.HasCodes);
        sheet.Columns.AddRange(
            _columns.Select((column, index) => SheetColumn.Fitting(column.Longest, HasHeader ? NameOf(index) : ""))
        );
        book.Write(sheet, rows => WriteRows(rows, 0, _ => CellStyle.Plain));
    }

    /// <summary>For fields that are known to hold codes, even if these records do not show it.</summary>
    public void NoteCodes(IEnumerable<int> columns)
    {
        foreach (int column in columns)
            _columns[column].Add([], CellKind.Code);
    }

    /// <param name="styleOf">By the column of the sheet, from 0.</param>
    public void WriteRows(RowWriter rows, int firstColumn, Func<int, CellStyle> styleOf)
    {
        if (HasHeader)
        {
            rows.StartRow();
            for (int column = 0; column < _names.Length; column++)
                rows.Text(firstColumn + column, _names[column], rows.LookOf(CellStyle.Header));
        }
        RowWriter.Look[] looks = [.. _columns.Select((_, column) => rows.LookOf(styleOf(firstColumn + column)))];
        using var buffer = new ByteBuffer();
        for (int page = 0; page < _pages.Count; page++)
        {
            fix.Table.Host.Progress("Writing the sheet", (double)page / _pages.Count);
            WritePage(_store.Read(_pages[page], buffer), rows, firstColumn, looks);
        }
    }

    public IEnumerable<string> Warnings(string path)
    {
        int[] precise =
        [
            .. _columns
                .Select((column, index) => column is { LongDecimals: > 0, HasCodes: false } ? index : -1)
                .Where(index => index >= 0),
        ];
        if (precise.Length > 0)
        {
            yield return $"Excel keeps only 15 digits of a number, so longer ones were written to '{path}' as text, "
                + "which SUM leaves out. "
                + $"This affects {Visible.Count(precise.Sum(index => _columns[index].LongDecimals), "value")}, "
                + $"in {Visible.List([.. precise.Select(index => $"'{Visible.Text(NameOf(index))}'")], 5)}.";
        }
        if (_blankRows > 0 && _columns.Count > 1)
        {
            yield return $"'{path}' has an empty row for each record with no values ({Visible.Number(_blankRows)} in "
                + "all). "
                + "Empty rows are not read back as records.";
        }
    }

    public void Dispose() => _store.Dispose();

    private string NameOf(int column) =>
        column < _names.Length ? _names[column] : $"column {ColumnRange.NameOf(column)}";

    /// <summary>A header of blank names would be taken for a title.</summary>
    private string[] Names()
    {
        FieldList fields = fix.FixedFields;
        string NameOf(int field) =>
            field >= fields.Count || Emptiness.Default.IsEmpty(Utf8Text.Encode(fields.Headers[field]))
                ? fields.NameOf(field)
                : fields.Headers[field];
        string[] names = [.. fix.KeptFields.Select(NameOf), .. fix.AddedFields];
        string? problem =
            names.Length > SheetLimits.Columns
                ? $"The {Visible.Number(names.Length)} fields of {fix.Table.Name} do not fit in the "
                    + $"{Visible.Number(SheetLimits.Columns)} columns of an Excel sheet."
            : names.Any(name => name.Length > SheetLimits.Characters)
                ? $"A field name of {fix.Table.Name} is longer than the {Visible.Number(SheetLimits.Characters)} "
                    + "characters of an Excel cell."
            : null;
        return problem is null ? names : throw SheetLimits.TooLarge(problem);
    }

    private void Keep(CellPage page)
    {
        (_rows, _blankRows) = (_rows + page.RowCount, _blankRows + page.BlankRows);
        if (_rows > SheetLimits.Rows)
            throw SheetLimits.TooManyRows(fix.Table.Name);
        for (int column = 0; column < page.Columns.Count; column++)
        {
            if (column == _columns.Count)
                _columns.Add(new FieldSurvey());
            _columns[column].Add(page.Columns[column]);
        }
        _pages.Add(_store.Add(page.Bytes));
    }

    [MethodImpl(Hot)]
    private void WritePage(ReadOnlySpan<byte> rest, RowWriter rows, int firstColumn, RowWriter.Look[] looks)
    {
        while (!rest.IsEmpty)
        {
            rows.StartRow();
            for (int column = 0, count = CellPage.TakeCount(ref rest); column < count; column++)
            {
                CellKind kind = CellPage.TakeCell(ref rest, out ReadOnlySpan<byte> value);
                if (kind != CellKind.Empty || looks[column].Style.BasedOn > 0)
                    rows.Cell(firstColumn + column, value, _columns[column].Settle(kind), looks[column]);
            }
        }
    }
}
