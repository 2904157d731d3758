namespace DataCleaner.Formats.Workbooks.Mending.Syntax;

/// <summary>Where a cell lies in the XML of its row. Columns count from 1.</summary>
internal readonly record struct StoredCell(int Column, int Start, int TagEnd, int End, bool HasFormula, bool HasContent)
{
    public ReadOnlySpan<byte> TagIn(ReadOnlySpan<byte> row) => row[Start..TagEnd];

    public Element ElementIn(ReadOnlySpan<byte> row) => Element.Parse(row[Start..End]).Root;
}

/// <summary>Finds the cells of a row, without decoding them. One serves for all rows.</summary>
internal sealed class StoredRow
{
    public List<StoredCell> Cells { get; } = [];

    /// <summary>The row's other children, which follow its cells.</summary>
    public List<(int Start, int End)> Extras { get; } = [];

    public int TagEnd { get; private set; }

    [MethodImpl(Hot)]
    public void Parse(ReadOnlySpan<byte> row)
    {
        Cells.Clear();
        Extras.Clear();
        TagEnd = Tokens.Measure(row, out _);
        int depth = 0,
            start = 0,
            tagEnd = 0;
        bool hasFormula = false,
            hasContent = false;
        for (int at = 0, length; at < row.Length; at += length)
        {
            length = Tokens.Measure(row[at..], out TokenKind kind);
            if (length < 0)
                throw new InvalidDataException("Its XML has a malformed tag.");
            if (kind == TokenKind.Text)
                continue;
            if (kind != TokenKind.End && depth == 1)
                (start, tagEnd, hasFormula, hasContent) = (at, at + length, false, false);
            else if (kind != TokenKind.End && depth == 2)
                (hasFormula, hasContent) = (hasFormula || Tokens.Is(row[at..], "f"u8), true);
            depth += (kind == TokenKind.Start ? 1 : 0) - (kind == TokenKind.End ? 1 : 0);
            if (depth != 1 || kind == TokenKind.Start)
                continue;
            if (Tokens.Is(row[start..], "c"u8))
            {
                Cells.Add(
                    new StoredCell(ColumnOf(row[start..tagEnd]), start, tagEnd, at + length, hasFormula, hasContent)
                );
            }
            else
            {
                Extras.Add((start, at + length));
            }
        }
        if (depth != 0)
            throw new InvalidDataException("Its XML has tags that do not pair up.");
    }

    [MethodImpl(Inline)]
    private int ColumnOf(ReadOnlySpan<byte> tag)
    {
        ReadOnlySpan<byte> reference = Tokens.Attribute(tag, "r"u8);
        int before = Cells.Count == 0 ? 0 : Cells[^1].Column,
            column = reference.IsEmpty ? before + 1 : ColumnRange.Parse(reference, out _) + 1;
        return column > before && column <= ColumnRange.Most
            ? column
            : throw new InvalidDataException("The cells of one of its rows are out of order.");
    }
}
