using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.Mending.Syntax;

internal enum SheetPiece
{
    /// <summary>The root's tags, and whatever lies between the other pieces.</summary>
    Filler,

    /// <summary>A whole element beside the cells, such as the list of merged ranges.</summary>
    Setting,
    DataStart,
    Row,
    DataEnd,
}

/// <summary>Streams a sheet's XML in pieces which, put together, are the sheet again. It owns its stream.</summary>
internal sealed class SheetWalker(Stream source, CancellationToken cancellation) : IDisposable
{
    private readonly XmlWindow _window = new(source, cancellation);
    private byte[] _rowEnd = [];
    private int _length,
        _depth;

    public SheetPiece Piece { get; private set; }

    /// <summary>Valid until the walker moves.</summary>
    public ReadOnlySpan<byte> Bytes => _window.Unused[.._length];

    /// <summary>The number of the latest row.</summary>
    public int Row { get; private set; }

    /// <summary>False is sure, and quick to find.</summary>
    public bool MayHaveFormula => Bytes.IndexOf("<f"u8) >= 0 || Bytes.IndexOf(":f"u8) >= 0;

    [MethodImpl(Hot)]
    public bool Next()
    {
        _window.Position += _length;
        _window.NoteProgress();
        for (bool isAtEnd = false; (_length = Measure(_window.Unused, isAtEnd)) < 0; isAtEnd = !_window.TryExtend())
        {
            if (!isAtEnd)
                continue;
            _length = 0;
            return _window.Unused.IsEmpty && _depth == 0
                ? false
                : throw new InvalidDataException("Its XML is incomplete.");
        }
        return true;
    }

    public bool NextRow()
    {
        while (Next())
        {
            if (Piece == SheetPiece.Row)
                return true;
        }
        return false;
    }

    public void Dispose() => _window.Dispose();

    /// <returns>-1 if more must be read.</returns>
    [MethodImpl(Hot)]
    private int Measure(ReadOnlySpan<byte> xml, bool isAtEnd)
    {
        int length = Tokens.Measure(xml, out TokenKind kind);
        Piece = SheetPiece.Filler;
        if (length < 0 || kind == TokenKind.Text)
            return length;
        if (kind == TokenKind.End)
        {
            Piece = _depth-- == 2 ? SheetPiece.DataEnd : SheetPiece.Filler;
            return length;
        }
        if (kind == TokenKind.Start && (_depth <= 0 || (_depth == 1 && Tokens.Is(xml, "sheetData"u8))))
        {
            Piece = _depth++ == 1 ? SheetPiece.DataStart : SheetPiece.Filler;
            return length;
        }
        if (_depth == 2 && Tokens.Is(xml, "row"u8))
            return MeasureRows(xml, length, isAtEnd);
        Piece = _depth == 1 ? SheetPiece.Setting : SheetPiece.Filler;
        return Tokens.MeasureElement(xml);
    }

    /// <summary>Some programs write the row's tag again for each of its cells. All of those make one piece.</summary>
    [MethodImpl(Hot)]
    private int MeasureRows(ReadOnlySpan<byte> xml, int tagLength, bool isAtEnd)
    {
        int end = MeasureRow(xml, tagLength);
        if (end < 0)
            return -1;
        ReadOnlySpan<byte> stated = Tokens.Attribute(xml[..tagLength], "r"u8);
        int number = stated.IsEmpty ? NumberInCells(xml[..end]) : XmlText.Number(stated);
        for (int at = end; ;)
        {
            int length = Tokens.Measure(xml[at..], out TokenKind kind);
            if (length < 0 && !isAtEnd)
                return -1;
            if (length > 0 && kind == TokenKind.Text)
            {
                at += length;
                continue;
            }
            if (length < 0 || kind == TokenKind.End || !IsRow(xml.Slice(at, length), number))
                break;
            if ((length = MeasureRow(xml[at..], length)) < 0)
                return -1;
            end = at += length;
        }
        if (number <= Row || number > Writing.SheetLimits.Rows)
            throw new InvalidDataException($"Its rows are out of order after {Row}.");
        (Piece, Row) = (SheetPiece.Row, number);
        return end;
    }

    private static bool IsRow(ReadOnlySpan<byte> tag, int number) =>
        Tokens.Is(tag, "row"u8) && XmlText.Number(Tokens.Attribute(tag, "r"u8)) == number;

    /// <summary>Jumps to the end tag, unless a comment or the like could hide one.</summary>
    [MethodImpl(Hot)]
    private int MeasureRow(ReadOnlySpan<byte> xml, int tagLength)
    {
        if (xml[tagLength - 2] == '/')
            return tagLength;
        ReadOnlySpan<byte> name = Tokens.NameOf(xml);
        if (_rowEnd.Length != name.Length + 1 || !_rowEnd.AsSpan().StartsWith(name))
            _rowEnd = [.. name, (byte)'>'];
        int at = xml[tagLength..].IndexOf(name) + tagLength;
        bool isPlain =
            at >= tagLength + 2
            && xml[(at - 2)..].StartsWith("</"u8)
            && xml[at..].StartsWith(_rowEnd)
            && xml[tagLength..at].IndexOfAny((byte)'!', (byte)'?') < 0;
        return isPlain ? at + _rowEnd.Length : Tokens.MeasureElement(xml);
    }

    private int NumberInCells(ReadOnlySpan<byte> row)
    {
        for (int length; (length = Tokens.Measure(row, out TokenKind kind)) > 0; row = row[length..])
        {
            if (kind is not (TokenKind.Start or TokenKind.Empty) || !Tokens.Is(row, "c"u8))
                continue;
            ColumnRange.Parse(Tokens.Attribute(row[..length], "r"u8), out ReadOnlySpan<byte> digits);
            if (!digits.IsEmpty)
                return XmlText.Number(digits);
        }
        return Row + 1;
    }
}
