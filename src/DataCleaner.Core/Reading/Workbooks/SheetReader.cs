using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>One reading of a sheet, which gives the rows that have a value. It owns its scanner.</summary>
internal sealed class SheetReader(XmlScanner xml, CellText cellText) : IDisposable
{
    private const int MostRows = 1 << 20,
        MostColumns = 1 << 14;
    private const int SheetDepth = 1,
        DataDepth = 2,
        RowDepth = 3,
        CellDepth = 4;

    private readonly ByteBuffer _stored = new(),
        _value = new(),
        _cells = new();
    private int _row,
        _column;

    /// <summary>The formulas so far that have no stored result.</summary>
    public long UncalculatedCount { get; private set; }

    public string? FirstUncalculated { get; private set; }

    public long BytesRead => xml.BytesRead;

    /// <returns>Null at the end.</returns>
    [MethodImpl(Hot)]
    public SheetRow? Next()
    {
        while (xml.Depth >= DataDepth || xml.NextChild(SheetDepth, "sheetData"u8))
        {
            if (xml.NextChild(DataDepth, "row"u8) && ReadRow() is { } row)
                return row;
        }
        xml.Finish();
        return null;
    }

    public void Dispose()
    {
        xml.Dispose();
        _stored.Dispose();
        _value.Dispose();
        _cells.Dispose();
    }

    [MethodImpl(Hot)]
    private SheetRow? ReadRow()
    {
        xml.NoteProgress();
        ReadOnlySpan<byte> stated = xml.Tag.Raw("r"u8);
        int above = _row;
        bool hasNumber = !stated.IsEmpty;
        MoveToRow(hasNumber ? XmlText.Number(stated) : above + 1, above);
        Columns filled = Columns.None;
        _cells.Clear();
        for (_column = -1; xml.NextChild(RowDepth);)
        {
            if (!xml.Tag.Is("c"u8))
                continue;
            ReadOnlySpan<byte> rowOfCell = MoveToCell(xml.Tag.Raw("r"u8));
            if (!hasNumber && !rowOfCell.IsEmpty)
            {
                MoveToRow(XmlText.Number(rowOfCell), above);
                hasNumber = true;
            }
            ReadValue();
            if (_value.Length == 0)
                continue;
            if (_cells.Length + _value.Length > Limits.RecordBytes)
                throw new OversizeException($"has over 64 MiB in row {_row}");
            for (int gap = filled.Last < 0 ? 0 : _column - filled.Last; gap > 0; gap--)
                _cells.Append(BatchBuilder.Separator);
            _cells.Append(_value.Span);
            filled = filled.With(new Columns((short)_column, (short)_column));
        }
        return filled.Count == 0 ? null : new SheetRow(_row, filled, _cells.Span.ToArray());
    }

    private void MoveToRow(int number, int above)
    {
        if (number > MostRows)
            throw new OversizeException("has a sheet of more than Excel's 1,048,576 rows");
        _row = number > above ? number : throw new InvalidDataException($"Its rows are out of order after {above}.");
    }

    /// <param name="reference">Such as <c>B7</c>. With none, the cell follows the one before.</param>
    /// <returns>The digits of the reference.</returns>
    [MethodImpl(Inline)]
    private ReadOnlySpan<byte> MoveToCell(ReadOnlySpan<byte> reference)
    {
        int letters = 0,
            number = 0;
        for (; letters < reference.Length && Utf8Bytes.IsAsciiLetter(reference[letters]); letters++)
            number = Math.Min((number * 26) + (reference[letters] & 0x1F), MostColumns + 1);
        int column = reference.IsEmpty ? _column + 1 : number - 1;
        if (column >= MostColumns)
            throw new OversizeException($"has more than Excel's 16,384 columns in row {_row}", ErrorId.TooManyFields);
        if (column <= _column)
            throw new InvalidDataException($"The cells of its row {_row} are out of order.");
        _column = column;
        return reference[letters..];
    }

    [MethodImpl(Hot)]
    private void ReadValue()
    {
        CellType type = CellText.TypeOf(xml.Tag.Raw("t"u8));
        int style = Math.Max(0, XmlText.Number(xml.Tag.Raw("s"u8)));
        bool hasFormula = false,
            hasResult = false;
        _stored.Clear();
        while (xml.NextChild(CellDepth))
        {
            if (xml.Tag.Is("v"u8) && type != CellType.InlineString)
            {
                xml.ReadText(_stored);
                hasResult = _stored.Length > 0 || type == CellType.Text;
            }
            else if (xml.Tag.Is("is"u8))
            {
                _stored.Clear();
                RichText.Read(xml, _stored);
                (type, hasResult) = (CellType.InlineString, true);
            }
            else
            {
                hasFormula |= xml.Tag.Is("f"u8);
            }
        }
        if (hasFormula && !hasResult && UncalculatedCount++ == 0)
            FirstUncalculated = Columns.NameOf(_column) + _row.ToString(CultureInfo.InvariantCulture);
        _value.Clear();
        cellText.Append(_stored, type, style, _value);
    }
}
