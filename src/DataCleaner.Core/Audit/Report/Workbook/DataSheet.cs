using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>The sheet that shows a table, with its doubtful cells coloured.</summary>
internal sealed class DataSheet
{
    /// <summary>Spreadsheets take long to open a sheet with many more.</summary>
    public const int MostNotes = 5000;

    private const int MostRecords = 100_000,
        MostCells = 2_000_000,
        Widest = 40,
        LongestInContext = 30;

    private readonly ILookup<long, ListedCase> _byRecord;
    private readonly HashSet<ListedCase> _noted;
    private readonly string[] _names;
    private readonly long[] _records;

    public DataSheet(string name, TableAudit audit, List<ListedCase> cases)
    {
        Name = name;
        _names = [.. audit.Columns!.Table.Fields.Names.Take(SheetLimits.Columns - 2)];
        List<ListedCase> shown = cases.FindAll(row => row is { CasesCovered: 0, Case.Record: > 0 });
        (_byRecord, _noted) = (shown.ToLookup(row => row.Case.Record!.Value), [.. shown.Take(MostNotes)]);
        LacksNotes = shown.Count > MostNotes;
        IsWhole = audit.RecordCount <= MostRecords && audit.RecordCount * _names.Length <= MostCells;
        _records = IsWhole
            ? [.. Enumerable.Range(1, (int)audit.RecordCount).Select(record => (long)record)]
            : [.. _byRecord.Select(record => record.Key).OrderBy(record => record)];
    }

    public string Name { get; }

    /// <summary>False if it has only the records with listed cases.</summary>
    public bool IsWhole { get; }

    public bool LacksNotes { get; }

    public int RecordCount => _records.Length;

    public int FieldCount => _names.Length;

    /// <summary>A formula that leads to a case's cell, wherever sorting has put its record.</summary>
    /// <returns>Null if the sheet has no place for the case.</returns>
    public string? LinkTo(ListedCase row, string label)
    {
        int field = row.Case.FieldNumber - 1 ?? 0;
        string records = ColumnRange.NameOf(_names.Length),
            sheet = Name.IndexOf(' ') < 0 ? Name : $"'{Name}'",
            start = $"HYPERLINK(\"#{sheet}!{ColumnRange.NameOf(Math.Min(field, _names.Length))}";
        return row.DataRow > 0 ? $"{start}\"&MATCH({row.Case.Record},{sheet}!${records}:${records},0),\"{label}\")"
            : row is { CasesCovered: 0, Case.Record: not > 0, Case.FieldNumber: not null } ? $"{start}1\",\"{label}\")"
            : null;
    }

    /// <summary>Also gives each case its context, and its row on this sheet.</summary>
    public void Write(WorkbookBuilder book, ColumnSet columns)
    {
        using var stored = new StoredRows(columns.Store);
        FieldSurvey[] fields = Survey(stored, columns.Table.Host);
        NewSheet sheet = book.AddSheet(Name);
        (sheet.HasHeader, sheet.RowCount, sheet.HasNumbersAsText) = (true, _records.Length + 1, true);
        sheet.Columns.AddRange(
            fields.Select((field, index) => SheetColumn.Fitting(field.Longest, _names[index], Widest))
        );
        sheet.Columns.AddRange([SheetColumn.Fitting(0, ReviewLayout.Record), new SheetColumn(12, IsHidden: true)]);
        int key = Math.Max(0, Array.FindIndex(columns.All, Identifiers.IsIdentifier));
        book.Write(sheet, rows =>
        {
            rows.StartRow();
            string[] header = [.. _names, ReviewLayout.Record, ReviewLayout.CheckColumn(_records.Length)];
            for (int column = 0; column < header.Length; column++)
                rows.Text(column, ReviewStyles.Fit(header[column]), rows.LookOf(ReviewStyles.Header));
            foreach (long record in _records)
            {
                string[] values = ValuesOf(stored, record);
                WriteRecord(rows, record, values, fields);
                foreach (ListedCase row in _byRecord[record])
                    (row.DataRow, row.Context) = (rows.Row, ContextOf(row.Case, values, key));
                AddNotes(sheet, rows.Row, record);
            }
        });
    }

    /// <summary>The cases are in order of need, so a cell with several gets the colour of the first.</summary>
    private static string? FillOf(ListedCase[] cases, int field)
    {
        string[] fills = [.. cases.Where(row => row.Case.FieldNumber == field + 1).Select(ReviewStyles.FillOf)];
        return fills.Length == 0 ? null : Array.Find(fills, fill => fill != ReviewStyles.White) ?? ReviewStyles.Yellow;
    }

    private static string NoteOn(AuditCase one) =>
        Visible.Shorten(Visible.Text(one.Reason), 300)
        + (one.Suggested is null ? "" : $"\nSuggested: {Visible.Shorten(Visible.Value(one.Suggested), 200)}");

    private string[] ValuesOf(StoredRows stored, long record)
    {
        string[] values = stored.Of(record).StringsOf(0);
        return [.. _names.Select((_, field) => field < values.Length ? ReviewStyles.Fit(values[field]) : "")];
    }

    private FieldSurvey[] Survey(StoredRows stored, IRunHost host)
    {
        FieldSurvey[] fields = Array.ConvertAll(_names, _ => new FieldSurvey());
        foreach (long record in _records)
        {
            host.Cancellation.ThrowIfCancellationRequested();
            RowValues values = stored.Of(record).Split(0);
            for (int field = 0; field < fields.Length; field++)
                fields[field].Add(values[field], CellKinds.Of(values[field], isTyped: false));
        }
        return fields;
    }

    private void WriteRecord(RowWriter rows, long record, string[] values, FieldSurvey[] fields)
    {
        ListedCase[] cases = [.. _byRecord[record]];
        bool isNoticed = Array.Exists(cases, row => row.Need == Need.Notice);
        RowWriter.Look plain = rows.LookOf(isNoticed ? new CellStyle { Fill = ReviewStyles.Grey } : CellStyle.Plain);
        rows.StartRow();
        for (int field = 0; field < values.Length; field++)
        {
            if (cases.Length > 0 && FillOf(cases, field) is { } fill)
            {
                rows.Text(field, values[field], rows.LookOf(ReviewStyles.Typed with { Fill = fill }));
            }
            else if (values[field].Length > 0 || isNoticed)
            {
                byte[] value = Utf8Text.Encode(values[field]);
                rows.Cell(field, value, fields[field].Settle(CellKinds.Of(value, isTyped: false)), plain);
            }
        }
        rows.Number(values.Length, record, plain);
        rows.Text(values.Length + 1, ReviewLayout.Checksum(values), plain);
    }

    private void AddNotes(NewSheet sheet, int row, long record)
    {
        foreach (
            var cell in _byRecord[record]
                .Where(_noted.Contains)
                .GroupBy(one => one.Case.FieldNumber <= _names.Length ? one.Case.FieldNumber.Value - 1 : 0)
                .OrderBy(cell => cell.Key)
        )
        {
            sheet.Notes.Add(
                (row, cell.Key, Visible.Shorten(string.Join("\n", cell.Select(one => NoteOn(one.Case))), 1500))
            );
        }
    }

    private string ContextOf(AuditCase one, string[] values, int key) =>
        string.Join(
            "  |  ",
            TopCase
                .FieldsToShow(one.FieldNumber, one.Reason, key, _names, field => values[field].Length > 0)
                .Where(field => field != one.FieldNumber - 1 && field < values.Length && values[field].Length > 0)
                .Select(field =>
                    $"{Visible.Shorten(_names[field], LongestInContext)}: "
                    + $"{Visible.Text(Visible.Shorten(values[field].Trim(), LongestInContext, focus: 1))}"
                )
        );
}
