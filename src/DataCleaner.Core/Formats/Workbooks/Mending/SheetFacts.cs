using DataCleaner.Formats.Workbooks.Mending.Parts;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>What the mended sheet holds that a table's values do not show.</summary>
internal sealed class SheetFacts
{
    /// <param name="table">The header and the records. Cells outside it are not noted.</param>
    public SheetFacts(Book book, Area table, SheetSurvey? survey)
    {
        if (book.Mended is not { } sheet || survey is null)
            return;
        HasFormulas = survey.Formulas.HasFormulas;
        Merges = survey.Features.Merges.ConvertAll(merge => new Area(
            new(merge.Top, merge.Bottom),
            new(merge.Columns.First + 1, merge.Columns.Last + 1)
        ));
        using SheetWalker walker = book.Walk(sheet);
        var stored = new StoredRow();
        bool hasRichValues = book.PartsOf(book.MainPart, "sheetMetadata").Any();

        // Most large sheets have only values, and then their rows need not be unpacked for this.
        while (walker.Next() && (walker.Piece != SheetPiece.Row || HasFormulas || hasRichValues))
        {
            if (walker.Piece == SheetPiece.Setting && Tokens.Is(walker.Bytes, "cols"u8))
                NoteColumns(Element.Parse(walker.Bytes).Root);
            else if (walker.Piece == SheetPiece.Row && (hasRichValues || walker.MayHaveFormula))
                NoteRow(walker, stored, table);
        }
        foreach (Relationship link in book.LinksOf(sheet.Part))
        {
            if (link.Type == "pivotTable" && Pivots.AreaOf(book.Load(link.Part)) is { } pivot)
                Calculated.Add(pivot.Within(table));
            IEnumerable<Area> cells = link.Type switch
            {
                "comments" or "threadedComment" => Comments.CellsOf(book.Load(link.Part)),
                "drawing" => Drawings.Pictures(book.Load(link.Part)),
                _ => [],
            };
            foreach (Area cell in cells)
                Annotated.Add(cell);
        }
    }

    /// <summary>The cells that a formula or a pivot table fills, or whose value is a picture.</summary>
    public CellSet Calculated { get; } = new();

    /// <summary>The cells that have a comment, or in which a picture starts.</summary>
    public CellSet Annotated { get; } = new();

    public List<Area> Merges { get; } = [];

    /// <summary>For each column from 1, the style of its empty cells.</summary>
    public int[] ColumnStyles { get; } = new int[ColumnRange.Most + 1];

    public bool HasFormulas { get; }

    private void NoteColumns(Element list)
    {
        foreach (Element column in list.Children)
        {
            if (SheetView.ColumnsOf(column) is { Count: > 0 } lines && column.Number("style") is > 0 and int style)
                ColumnStyles.AsSpan(lines.First, lines.Count).Fill(style);
        }
    }

    private void NoteRow(SheetWalker walker, StoredRow stored, Area table)
    {
        ReadOnlySpan<byte> row = walker.Bytes;
        stored.Parse(row);
        foreach (StoredCell cell in stored.Cells)
        {
            if (!cell.HasFormula && Tokens.Attribute(cell.TagIn(row), "vm"u8).IsEmpty)
                continue;
            bool mayFillMore = cell.HasFormula && row[cell.Start..cell.End].IndexOf("ref"u8) >= 0;
            Area filled = mayFillMore
                ? SharedFormulas.FilledBy(cell.ElementIn(row).Child("f")!, walker.Row, cell.Column)
                : Area.Cell(walker.Row, cell.Column);
            Calculated.Add(filled.Within(table));
        }
    }
}
