using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>One sheet of a workbook of any format. A line is a row, by its number in Excel.</summary>
public class SheetTable : Table
{
    private readonly Stream _file;
    private readonly SheetOptions _options;
    private SheetSurvey? _survey;
    private SheetLayout _layout = SheetLayout.Empty;
    private TallHeader? _tallHeader;
    private bool _wasRead;
    private HashSet<(int Row, int Column)>? _uncalculated;

    /// <summary>Takes ownership of <paramref name="file"/> and of the workbook, unless it fails.</summary>
    internal SheetTable(string path, Stream file, Func<IWorkbook> open, SheetOptions options, IRunHost host)
        : base(path, host)
    {
        (_file, _options) = (file, options);
        Source = Guard(open);
        try
        {
            Fields = Guard(() => ReadSheet(Source));
            ReportAssumptions();
        }
        catch
        {
            Source.Dispose();
            throw;
        }
    }

    public override FieldList Fields { get; }

    public override Dialect Dialect => SheetBatchBuilder.Dialect;

    public override long? HeaderLine => _layout.HeaderRow;

    /// <summary>In a folder, a cleaned copy is text.</summary>
    public override string FileName => System.IO.Path.GetFileNameWithoutExtension(Path) + ".csv";

    /// <summary>Null if no visible sheet has data.</summary>
    public string? SheetName => Sheet?.Name;

    /// <inheritdoc cref="SheetName"/>
    internal Sheet? Sheet { get; private set; }

    internal IWorkbook Source { get; }

    internal SheetLayout Layout => _layout;

    /// <summary>Null if no sheet was read.</summary>
    internal SheetSurvey? Survey => _survey;

    internal override TallHeader? TallHeader => _tallHeader;

    internal override Doubt? Doubt => _layout.Doubt;

    public override void Read(BatchExaminer examine)
    {
        ReadWarnings? warnings = _wasRead ? null : new(this, Encoding.UTF8, null);
        _wasRead = true;
        examine = warnings?.Around(examine) ?? examine;
        using var builder = new SheetBatchBuilder(_layout, Fields.Count);
        using IEnumerator<bool> batches = FillBatches(builder).GetEnumerator();

        // Only the reading is guarded: a failure to write what was read is not the workbook's fault.
        while (Guard(batches.MoveNext))
        {
            Host.Cancellation.ThrowIfCancellationRequested();
            examine(builder.Batch)?.Invoke();
            ShowProgress((double)(builder.NextRow - 1) / _layout.LastRow);
            builder.StartNext();
        }
        warnings?.Finish();
    }

    /// <summary>Leaves the warnings to the first whole reading.</summary>
    internal override void ReadStart(Func<Batch, bool> wantsMore)
    {
        (bool wasRead, _wasRead) = (_wasRead, true);
        ReadWhile(wantsMore);
        _wasRead = wasRead;
    }

    /// <summary>Whether a cell only looks empty, because its formula has no stored result.</summary>
    internal bool IsUncalculated(long line, int field) =>
        (_uncalculated ??= [.. _survey?.Formulas.Uncalculated ?? []]).Contains(((int)line, _layout.Columns.First + field));

    protected override void Close()
    {
        _survey = null;
        Source.Dispose();
        _file.Dispose();
    }

    private FieldList ReadSheet(IWorkbook workbook)
    {
        Sheet? sheet = _options.Reading.Entry is { } wanted
            ? SheetChoice.Named(workbook, wanted, Name)
            : SheetChoice.First(workbook, this);
        if (sheet is null)
            return new FieldList(_options.Reading.Header ?? []);
        Sheet = sheet;
        SheetSurvey SurveySheet(bool dropsZeros) =>
            new(() => workbook.Read(sheet, dropsZeros), _options, () => ShowProgress(workbook.Fraction));
        _survey = SurveySheet(dropsZeros: false);
        if (_survey.Formulas.HasFalseZeros)
            _survey = SurveySheet(dropsZeros: true);
        _layout = SheetLayout.Find(_survey, _options, this);
        _tallHeader = _layout.TallHeaderOf(_survey);
        return _layout.FieldsOf(_survey, _options.Reading.Header, _tallHeader);
    }

    /// <summary>Pauses each time that the builder has a batch to hand over.</summary>
    private IEnumerable<bool> FillBatches(SheetBatchBuilder builder)
    {
        foreach (SheetRow row in _survey?.Read() ?? [])
        {
            while (builder.NextRow <= Math.Min(row.Number, _layout.LastRow))
            {
                if (builder.NextRow < row.Number)
                    builder.AddEmpty();
                else if (!_layout.IsInHeader(row.Number) && _options.IsComment(row))
                    builder.Skip();
                else
                    builder.Add(row);
                if (builder.IsFull)
                    yield return true;
            }
        }
        if (builder.Batch.RowCount > 0)
            yield return true;
    }

    private void ShowProgress(double fraction) => Host.Progress($"Reading {base.FileName}", fraction);

    private void ReportAssumptions()
    {
        string header = HeaderLine is null ? "no header" : $"header in row {HeaderLine}";
        if (_layout.Columns.Count == 0)
        {
            Host.Warn($"{(SheetName is null ? "" : $"The sheet '{Visible.Text(SheetName)}' of ")}{Name} is empty.");
        }
        else
        {
            Host.Verbose(
                $"{Name}: sheet '{Visible.Text(SheetName)}', {ColumnRange.NameOf(_layout.Columns.First)}{_layout.FirstRow} "
                    + $"to {ColumnRange.NameOf(_layout.Columns.Last)}{_layout.LastRow}, {header}, "
                    + $"{Visible.Count(Fields.Count, "field")}."
            );
        }
        int? unusedColumn =
            _options.Reading.UnusedField is { } unused && Fields.IndexOf(unused) is >= 0 and int field
                ? _layout.Columns.First + field
                : null;
        if (_survey?.Formulas.Warning(Name, unusedColumn) is { } warning)
            Host.Warn(warning);
        if (_survey?.Formulas.HasDoubtfulZeros == true)
            Host.Warn(_survey.Formulas.ZeroWarning(Name));
    }

    /// <summary>Turns a fault of the workbook into an error that names it.</summary>
    internal T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OversizeException error)
        {
            throw new TableException(
                error.Id,
                $"{Name} {error.Message}. Copy the table alone to a new workbook, or save it as CSV.",
                error
            );
        }
        catch (Exception error) when (ZipMembers.IsDamage(error))
        {
            throw new TableException(
                ErrorId.BadArchive,
                $"{Name} is a damaged workbook. {error.Message} Get a fresh copy, or let Excel repair it.",
                error
            );
        }
    }
}
