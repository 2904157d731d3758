using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Finds the style of a field's first number and first date. It reads only as far into the sheet as it must.
/// </summary>
internal sealed class NeighbourStyles(Book book, LineRange records, StyleList styles) : IDisposable
{
    private readonly Dictionary<(int Column, ValueKind Kind), int> _found = [];
    private readonly StoredRow _stored = new();
    private SheetWalker? _walker;

    public int? Of(int column, ValueKind kind)
    {
        _walker ??= book.Walk(book.Mended!);
        while (!_found.ContainsKey((column, kind)) && _walker.Row < records.Last && _walker.NextRow())
        {
            if (records.Contains(_walker.Row))
                Note(_walker.Bytes);
        }
        return _found.TryGetValue((column, kind), out int style) ? style : null;
    }

    public void Dispose() => _walker?.Dispose();

    private void Note(ReadOnlySpan<byte> row)
    {
        _stored.Parse(row);
        foreach (StoredCell cell in _stored.Cells)
        {
            ReadOnlySpan<byte> tag = cell.TagIn(row);
            if (
                !cell.HasContent
                || CellText.TypeOf(Tokens.Attribute(tag, "t"u8)) is not (CellType.Number or CellType.IsoDate)
            )
            {
                continue;
            }
            int style = Math.Max(0, XmlText.Number(Tokens.Attribute(tag, "s"u8)));
            (int, ValueKind) key = (
                cell.Column,
                styles.FormatOf(style).Kind == NumberKind.Number ? ValueKind.Number : ValueKind.Date
            );
            if (!_found.ContainsKey(key))
                _found[key] = style;
        }
    }
}
