using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Storage;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>
/// The report in which a table's owner answers its cases. Each table's sheet is written while that table is open,
/// and the two sheets that all tables share are written last.
/// </summary>
internal sealed class ReviewWorkbook : IDisposable
{
    /// <summary>Far more than a person will read, and few enough for a spreadsheet to open and sort at once.</summary>
    private const int MostCasesOfTable = 20_000,
        FewestCasesOfTable = 100,
        MostCases = 100_000;

    private readonly SaveTarget _target;
    private readonly IRunHost _host;
    private readonly AtomicFile _file;
    private readonly WorkbookBuilder _book;
    private readonly NewSheet _summary,
        _cases;
    private readonly List<ReviewedTable> _tables = [];
    private bool _isInTable;

    public ReviewWorkbook(SaveTarget target, IRunHost host)
    {
        (_target, _host, _file) = (target, host, new AtomicFile(target, compresses: false));
        _book = WorkbookBuilder.New(_file, target.Path, host.Cancellation);
        (_summary, _cases) = (_book.AddSheet("Summary"), _book.AddSheet(ReviewLayout.CasesSheet));
    }

    /// <summary>Passes on all the audit's cases, and then writes its table's sheet.</summary>
    public IEnumerable<AuditCase> Take(TableAudit audit)
    {
        RequireWhole();
        _isInTable = true;
        int room = Math.Min(MostCasesOfTable, MostCases - _tables.Sum(table => table.Cases.Count));
        var choice = new CaseChoice(Math.Max(FewestCasesOfTable, room), audit.Columns!.Cleaners.Cleaned);
        foreach (AuditCase one in audit.Cases)
        {
            choice.Add(one);
            yield return one;
        }

        List<ListedCase> cases = choice.Finish(audit.Findings);
        var data = new DataSheet(_tables.Count == 0 ? "Data" : $"Data {_tables.Count + 1}", audit, cases);
        data.Write(_book, audit.Columns);
        _tables.Add(new ReviewedTable(audit, cases, choice.Counts, data));
        _isInTable = false;
    }

    public void Save(IReadOnlyList<FailedAudit> failures)
    {
        RequireWhole();
        if (_tables.Sum(table => table.Cases.Count) >= SheetLimits.Rows)
        {
            throw new TableException(
                ErrorId.TooLargeForWorkbook,
                $"The cases of {Visible.Count(_tables.Count, "table")} do not fit in one workbook. Nothing was "
                    + "written. Review fewer tables at a time."
            );
        }

        CasesSheet.Write(_book, _cases, _tables);
        SummarySheet.Write(_book, _summary, _tables, failures, Path.GetFileName(_target.Path));
        _book.Finish();
        _file.Close();
        _file.Commit(_host.Warn);
        foreach (ReviewedTable table in _tables.Where(table => table.LeftOut > 0))
        {
            _host.Warn(
                $"'{_target.Path}' leaves out {Visible.Number(table.LeftOut)} of the "
                    + $"{Visible.Count(table.CaseCount, "case")} of {AuditSummary.NameOf(table.Audit)}, which are too "
                    + "many for a workbook. For the most common kinds, only the first cases are listed. "
                    + "To get them all, give -ListCase, and pipe the cases to Export-Table with a .csv name."
            );
        }
    }

    public void Dispose() => _file.Dispose();

    private void RequireWhole()
    {
        if (_isInTable)
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"'{_target.Path}' was not written, because of the error before this one."
            );
        }
    }
}
