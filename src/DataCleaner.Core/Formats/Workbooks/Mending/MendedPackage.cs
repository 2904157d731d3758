using DataCleaner.Formats.Workbooks.Mending.Parts;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Rows;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>
/// Works out what the edits of one sheet mean for every part of the workbook, and writes the parts. The small parts are
/// changed in memory first. Sheets are streamed.
/// </summary>
internal sealed class MendedPackage
{
    private readonly WorkbookFix _fix;
    private readonly Book _book;
    private readonly SheetEdits _edits;
    private readonly FormulaMover _mover;
    private readonly DisplacedCells _displaced;
    private readonly HashSet<BookSheet> _rewritten = [];

    /// <summary>False if only values change, so that no reference can.</summary>
    private bool _movesReferences;

    public MendedPackage(WorkbookFix fix, Book book, SheetEdits edits)
    {
        (_fix, _book, _edits, _mover) = (fix, book, edits, new FormulaMover(book, edits.Shift));
        _displaced = new DisplacedCells(edits, fix.Facts.Merges);
        Losses.MovedValues = _displaced.HeirsInRecords;
        Stale = new StaleResults(book, edits.Shift, edits.Changed);
        Changes = new PackageChanges(book);
        if (!edits.IsEmpty)
            Prepare();
    }

    public Losses Losses { get; } = new();

    public StaleResults Stale { get; }

    public PackageChanges Changes { get; }

    /// <summary>Whether a pivot table is made from cells that change.</summary>
    public bool OutdatesPivot { get; private set; }

    /// <summary>Whether the mended sheet is. Known once it is written.</summary>
    public bool IsProtected { get; private set; }

    /// <summary>Meets whatever obstacle writing would, and writes nothing.</summary>
    public void Rehearse()
    {
        foreach (BookSheet sheet in _rewritten)
            Rewrite(sheet, Stream.Null);
    }

    public void WriteTo(PackageCopy copy)
    {
        // Writing the cells may add styles.
        string? styles = _fix.Source.Workbook.StylesPart;
        Dictionary<string, BookSheet> sheets = _rewritten.ToDictionary(
            sheet => sheet.Part,
            StringComparer.OrdinalIgnoreCase
        );
        IEnumerable<string> parts = _book.Package.Parts.Distinct(StringComparer.OrdinalIgnoreCase);
        foreach (
            string part in parts.OrderBy(part =>
                sheets.Count > 0 && part.Equals(styles, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            if (Changes.Dropped.Contains(part))
                copy.Drop(part);
            else if (sheets.TryGetValue(part, out BookSheet? sheet))
                copy.Write(part, target => Rewrite(sheet, target));
            else if (_book.ChangedBytes(part) is { } bytes)
                copy.Write(part, bytes);
            else
                copy.Keep(part);
        }
        copy.Finish();
    }

    private void Prepare()
    {
        Shift shift = _edits.Shift;
        foreach ((int row, int column) in _displaced.Heirs)
            _edits.Changed.Add(row, column);
        foreach (ExcelTable table in _book.Tables.Where(table => table.Sheet == _book.Mended))
            ExcelTables.Rename(table, shift, _edits.Headings);
        _movesReferences = shift.Moves || _book.Tables.Exists(table => !table.NewNames.SequenceEqual(table.Names));

        BookSheet[] sheets = [.. _book.Sheets.Where(sheet => sheet.HasCells)];
        Stale.Find(sheets.Where(sheet => sheet != _book.Mended || _fix.Facts.HasFormulas));
        foreach (string part in _book.PartsOf(_book.MainPart, "pivotCacheDefinition"))
            MovePivotCache(_book.Load(part));
        if (_movesReferences)
        {
            _book.Tables.ForEach(table => ExcelTables.Move(table, _mover, _edits.AddedNames, _edits.Header));
            new LinkedParts(_mover, Losses).Move();
        }
        foreach (BookSheet sheet in sheets)
        {
            if (sheet == _book.Mended || !Stale.Of(sheet).IsEmpty || (_movesReferences && Rewrite(sheet, Stream.Null)))
                _rewritten.Add(sheet);
        }
        if (shift.Moves)
            Changes.DropCalculationChain();
        if (Stale.Calculating.Count > 0)
            Changes.AskForCalculation(hasRealResults: !_fix.Source.Workbook.IsUncalculated);
    }

    private void MovePivotCache(Element cache)
    {
        Pivots.RenameFields(cache, _book, _edits.Headings);
        foreach (Element source in cache.Descendants("worksheetSource", "rangeSet"))
        {
            OutdatesPivot |= Pivots.SourceOf(source, _book) is var (sheet, area) && Stale.IsAffected(sheet, area);
            Pivots.MoveSource(source, _mover, null, "a pivot table");
        }
    }

    /// <returns>Whether the sheet came out differently.</returns>
    private bool Rewrite(BookSheet sheet, Stream target)
    {
        if (sheet != _book.Mended)
        {
            var formulas = new RowRewriter(_mover, sheet, Stale.Of(sheet), _movesReferences);
            return new SheetRewriter(
                _book,
                sheet,
                formulas,
                _movesReferences ? new(_mover, sheet, Losses) : null
            ).WriteTo(target);
        }
        using var cells = new CellWriter(_book, _fix.Source.Workbook, _edits.Records);
        var rows = new MendedRows(
            _mover,
            Stale.Of(sheet),
            _movesReferences,
            _edits,
            _displaced,
            cells,
            _fix.Facts.ColumnStyles
        );
        bool changesSettings = _movesReferences || (!_edits.Filled.IsEmpty && _fix.Facts.Merges.Count > 0);
        SheetSettings? settings = changesSettings ? new(_mover, sheet, Losses) { Filled = _edits.Filled } : null;
        int[] widths = [.. _edits.Fields.Skip(_fix.Area.Columns.Count).Select(field => field.Width)];
        string activity = $"Mending {Path.GetFileName(_fix.Table.Path)}";
        var rewriter = new SheetRewriter(_book, sheet, rows, settings)
        {
            Added = widths.Length == 0 ? null : (_edits.Shift.Added, widths),
            ShowProgress = row => _fix.Table.Host.Progress(activity, Math.Min(1, (double)row / _fix.Area.Rows.Last)),
        };
        rewriter.WriteTo(target);
        IsProtected = rewriter.IsProtected;
        return true;
    }
}
