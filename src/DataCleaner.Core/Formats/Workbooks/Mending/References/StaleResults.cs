using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>
/// Finds the formulas whose stored result may be wrong after the change. Those results are left out, because
/// LibreOffice, Excel's Protected View and most libraries would show them as they are.
/// </summary>
/// <param name="changed">The cells of the mended sheet that get another value.</param>
internal sealed class StaleResults(Book book, Shift shift, CellSet changed)
{
    /// <summary>
    /// A formula that depends on a later one takes another round. After these, all formulas count as stale.
    /// </summary>
    private const int MostRounds = 6,
        DeepestName = 32;

    private readonly Dictionary<BookSheet, CellSet> _stale = book.Sheets.ToDictionary(
        sheet => sheet,
        _ => new CellSet()
    );

    /// <summary>For the current round. A name that is being worked out is false, which ends a circle.</summary>
    private readonly Dictionary<(DefinedName, BookSheet?), bool> _names = [];

    /// <summary>The sheets that have formulas.</summary>
    public HashSet<BookSheet> Calculating { get; } = [];

    public long Count { get; private set; }

    /// <summary>What a message calls one such formula, by the place that it has after the change.</summary>
    public string? First { get; private set; }

    public CellSet Of(BookSheet sheet) => _stale[sheet];

    /// <param name="sheets">Those that may have formulas.</param>
    public void Find(IEnumerable<BookSheet> sheets)
    {
        for (int round = 1; round <= MostRounds + 1; round++)
        {
            long before = Count;
            _names.Clear();
            foreach (BookSheet sheet in sheets.Where(sheet => round == 1 || Calculating.Contains(sheet)))
                Search(sheet, takesAll: round > MostRounds);
            if (Count == before)
                return;
        }
    }

    public bool IsAffected(BookSheet sheet, Area area) =>
        _stale[sheet].Overlaps(area) || (sheet == book.Mended && (changed.Overlaps(area) || shift.Cuts(area)));

    private void Search(BookSheet sheet, bool takesAll)
    {
        using SheetWalker walker = book.Walk(sheet);
        var stored = new StoredRow();
        var formulas = new SharedFormulas(sheet);
        Shift own = sheet == book.Mended ? shift : Shift.None;
        while (walker.NextRow())
        {
            if (!walker.MayHaveFormula)
                continue;
            stored.Parse(walker.Bytes);
            foreach (StoredCell cell in stored.Cells)
            {
                if (!cell.HasFormula)
                    continue;
                Calculating.Add(sheet);
                Element element = cell.ElementIn(walker.Bytes).Child("f")!;
                (Formula? formula, Site site, _) = formulas.Read(element, walker.Row, cell.Column);
                if (
                    formula is null
                    || _stale[sheet].Contains(site.Row, site.Column)
                    || !own.Keeps(site.Row, site.Column)
                )
                {
                    continue;
                }

                // A data table has no text to say what it depends on.
                if (!takesAll && element["t"] != "dataTable" && !IsStale(formula, site, 0))
                    continue;
                _stale[sheet].Add(SharedFormulas.FilledBy(element, site.Row, site.Column));
                if (Count++ == 0)
                    First = sheet.NameOf(Area.Cell(own.Rows.Start(site.Row), own.Columns.Start(site.Column)));
            }
        }
    }

    private bool IsStale(Formula formula, Site site, int depth)
    {
        foreach (Call call in formula.Calls)
        {
            if (
                call.Name is "INDIRECT" or "OFFSET"
                || (call.Name is "ROW" or "COLUMN" or "CELL" && MovesAny(formula, site))
            )
            {
                return true;
            }
        }
        foreach (Operand operand in formula.Operands)
        {
            if (IsStale(operand, site, depth))
                return true;
        }

        // A1:INDEX(B:B,9) and Data!A1:Data!A9 take in cells that no operand names.
        return formula.Operands.Exists(operand =>
            formula.IsBesideColon(operand) && SheetsOf(operand, site).Any(sheet => IsAffected(sheet, Area.Sheet))
        );
    }

    private IEnumerable<BookSheet> SheetsOf(Operand operand, Site site) =>
        book.Resolve(operand, site) is var (sheet, _) ? [sheet] : [];

    private bool MovesAny(Formula formula, Site site) =>
        shift.Moves
        && (
            site.IsName
            || site.Sheet == book.Mended
            || formula.Operands.Exists(operand => SheetsOf(operand, site).Contains(book.Mended))
        );

    private bool IsStale(Operand operand, Site site, int depth)
    {
        if (operand is CellOperand cells)
        {
            Reference reference = cells.Reference.Offset(site.Down, site.Right);
            Area area = site.IsName ? Reach(reference) : reference.Area;
            return book.SheetsOf(cells.Sheets, site.Sheet).Any(sheet => IsAffected(sheet, area));
        }
        if (operand is not NameOperand named || book.Find(named, site.Sheet) is not { } name)
            return book.Resolve(operand, site) is var (home, range) && IsAffected(home, range);
        if (depth > DeepestName)
            return true;
        if (_names.TryGetValue((name, site.Sheet), out bool isStale))
            return isStale;
        _names[(name, site.Sheet)] = false;
        return _names[(name, site.Sheet)] = IsStale(
            name.Formula,
            new Site(name.Scope ?? site.Sheet) { IsName = true },
            depth + 1
        );
    }

    /// <summary>In a name, a row or column without a dollar sign can be any.</summary>
    private static Area Reach(Reference reference) =>
        new(
            reference.Top.IsFixed && reference.Bottom.IsFixed ? reference.Area.Rows : Area.Sheet.Rows,
            reference.Left.IsFixed && reference.Right.IsFixed ? reference.Area.Columns : Area.Sheet.Columns
        );
}
