using System.Text.RegularExpressions;
using System.Xml.Linq;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Exporting;

/// <summary>
/// Copies a sheet with rows added below its last value. No cell moves, so only the ranges that should grow are
/// changed: the sheet's size, its filter and its Excel tables.
/// </summary>
internal sealed class SheetAppend(
    WorkbookBuilder book,
    PackageParts parts,
    Sheet sheet,
    AppendPlace place,
    SheetRecords records,
    string path
)
{
    private static readonly Regex Range = new(@"([0-9]{1,7}):\$?[A-Za-z]+\$?([0-9]{1,7})$");

    private readonly Dictionary<int, int> _styles = [];
    private readonly StoredRow _row = new();
    private bool _isAdded;

    private int NewLastRow => place.LastRow + records.RowCount;

    /// <param name="position">The sheet's, among those of the workbook.</param>
    public void Write(int position, CancellationToken cancellation)
    {
        using var walker = new SheetWalker(parts.Source.OpenBytes(sheet.Part!), cancellation);
        book.WritePart(sheet.Part!, rows =>
        {
            while (walker.Next())
                Copy(walker, rows);
        });
        if (!_isAdded)
            throw new InvalidDataException("One of its sheets has no place for cells.");
        if (book.FilterOf(position) is { } filter)
            filter.Value = Grown(filter.Value);
        foreach (Relationship link in parts.LinksOf(sheet.Part!).Where(link => link.Type == "table"))
            GrowTable(link.Part);
        book.AskForCalculation();
    }

    private void Copy(SheetWalker walker, RowWriter rows)
    {
        ReadOnlySpan<byte> xml = walker.Bytes;
        switch (walker.Piece)
        {
            case SheetPiece.Row when walker.Row > place.LastRow && walker.Row <= NewLastRow:
                _row.Parse(xml);
                if (_row.Cells.Exists(cell => cell.HasFormula))
                    throw Refusal($"Row {walker.Row} has a formula");
                return;
            case SheetPiece.Row when walker.Row == place.LastRow && place.EndsInRecord:
                _row.Parse(xml);
                foreach (StoredCell cell in _row.Cells)
                    _styles[cell.Column - 1] = XmlText.Number(Tokens.Attribute(cell.TagIn(xml), "s"u8));
                break;
            case SheetPiece.Row when walker.Row > NewLastRow:
            case SheetPiece.DataEnd:
                AddRows(xml, rows);
                break;
            case SheetPiece.Setting when Tokens.Is(xml, "sheetData"u8):
                string name = Utf8Text.Decode(Tokens.NameOf(xml));
                rows.Write($"<{name}>");
                AddRows(xml, rows);
                rows.Write($"</{name}>");
                return;
            case SheetPiece.Setting when Tokens.Is(xml, "dimension"u8) && place.LastRow == 0:
                return;
            case SheetPiece.Setting when Tokens.Is(xml, "dimension"u8) || Tokens.Is(xml, "autoFilter"u8):
                if (Tokens.Find(xml, "ref"u8) is not ( >= 0, int start, int end))
                    break;
                string range = Utf8Text.Decode(xml[start..end]);
                rows.Write([
                    .. xml[..start],
                    .. Utf8Text.Encode(Grown(range.IndexOf(':') < 0 ? $"{range}:{range}" : range)),
                    .. xml[end..],
                ]);
                return;
            case SheetPiece.Setting when Tokens.Is(xml, "mergeCells"u8):
                RefuseMerges(Element.Parse(xml).Root);
                break;
        }
        rows.Write(Tokens.Redeclared(xml));
    }

    /// <param name="neighbour">A tag beside the rows, which shows whether the sheet's elements have a prefix.</param>
    private void AddRows(ReadOnlySpan<byte> neighbour, RowWriter rows)
    {
        if (_isAdded)
            return;
        _isAdded = true;
        (rows.Row, rows.Namespace) = (
            place.LastRow,
            Tokens.PrefixOf(Tokens.NameOf(neighbour)).IsEmpty ? null : book.Namespace
        );
        records.WriteRows(rows, place.FirstColumn, column =>
            _styles.TryGetValue(column, out int style) && style > 0
                ? new CellStyle { BasedOn = style }
                : CellStyle.Plain
        );
    }

    /// <summary>A table that ends in a row of totals does not grow, since the new rows are below that.</summary>
    private void GrowTable(string part)
    {
        XElement table = Markup.Load(parts.Source, part);
        if (
            (string?)table.Attribute("totalsRowCount") is not (null or "0")
            || (string?)table.Attribute("ref") is not { } range
            || Grown(range) == range
        )
        {
            return;
        }

        table = parts.Change(part, table);
        foreach (XAttribute area in table.Elements(table.Name.Namespace + "autoFilter").Append(table).Attributes("ref"))
            area.Value = Grown(area.Value);
    }

    /// <summary>A range that holds the last row takes in the new ones.</summary>
    private string Grown(string range) =>
        RowsOf(range) is (int first, int last) && first <= place.LastRow && last >= place.LastRow && last < NewLastRow
            ? range[..Range.Match(range).Groups[2].Index] + NewLastRow.ToString(CultureInfo.InvariantCulture)
            : range;

    private static (int First, int Last)? RowsOf(string range) =>
        Range.Match(range) is { Success: true, Groups: var rows }
            ? (
                int.Parse(rows[1].Value, CultureInfo.InvariantCulture),
                int.Parse(rows[2].Value, CultureInfo.InvariantCulture)
            )
            : null;

    private void RefuseMerges(Element merges)
    {
        foreach (string range in merges.Children.Select(merge => merge["ref"] ?? ""))
        {
            if (RowsOf(range) is (int first, int last) && last > place.LastRow && first <= NewLastRow)
                throw Refusal($"The cells {Visible.Text(range)} are merged");
        }
    }

    private TableException Refusal(string obstacle) =>
        new(
            ErrorId.WorkbookTooComplex,
            $"{obstacle} on the sheet '{Visible.Text(sheet.Name)}' of '{path}', where the new records would go. "
                + "Nothing was added. "
                + "Clear the rows below the table, or give another -Sheet."
        );
}
