using DataCleaner.Formats.Workbooks.Mending.Parts;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Rows;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending;

/// <summary>
/// Streams one sheet from the old package to the new one, and copies every piece that needs no change.
/// </summary>
/// <param name="settings">Null if nothing beside the cells can change.</param>
internal sealed class SheetRewriter(Book book, BookSheet sheet, RowRewriter rows, SheetSettings? settings)
{
    private const int FlushBytes = 256 << 10;

    private bool _hasChanged,
        _hasWidths;

    /// <summary>The columns of the added fields, and their widths.</summary>
    public (LineRange Columns, int[] Widths)? Added { get; init; }

    /// <summary>Receives the number of a row now and then.</summary>
    public Action<int>? ShowProgress { get; init; }

    /// <summary>Known once the sheet is written.</summary>
    public bool IsProtected { get; private set; }

    /// <returns>Whether the sheet came out differently.</returns>
    [MethodImpl(Hot)]
    public bool WriteTo(Stream target)
    {
        using SheetWalker walker = book.Walk(sheet);
        using var xml = new ByteBuffer();
        while (walker.Next())
        {
            if (walker.Piece == SheetPiece.Row)
                rows.Write(walker, xml);
            else
                WriteOther(walker.Piece, walker.Bytes, xml);
            if (xml.Length < FlushBytes)
                continue;
            target.Write(xml.Bytes, 0, xml.Length);
            xml.Clear();
            ShowProgress?.Invoke(walker.Row);
        }
        target.Write(xml.Bytes, 0, xml.Length);
        return _hasChanged || rows.HasChanged;
    }

    private void WriteOther(SheetPiece piece, ReadOnlySpan<byte> bytes, ByteBuffer target)
    {
        if (piece == SheetPiece.Setting && Tokens.Is(bytes, "sheetProtection"u8))
            IsProtected = Element.Parse(bytes).Root.IsSet("sheet");
        if (piece == SheetPiece.Setting && settings is not null)
        {
            var document = Element.Parse(bytes);
            settings.Move(document.Root);
            if (document.Child("cols") is { } widths)
                AddWidths(widths);
            document.WriteTo(target);
            _hasChanged |= document.IsChanged;
            return;
        }
        if (piece == SheetPiece.DataStart)
        {
            rows.Prefix = Utf8Text.Decode(Tokens.PrefixOf(Tokens.NameOf(bytes)));
            if (Added is not null && !_hasWidths)
                AddWidths(Element.New(rows.Prefix + "cols")).WriteTo(target);
        }
        else if (piece == SheetPiece.DataEnd)
        {
            rows.Finish(target);
        }
        target.Append(Tokens.Redeclared(bytes));
    }

    private Element AddWidths(Element list)
    {
        if (Added is var (columns, widths) && !_hasWidths)
            SheetView.AddColumns(list, columns, widths);
        _hasWidths = true;
        return list;
    }
}
