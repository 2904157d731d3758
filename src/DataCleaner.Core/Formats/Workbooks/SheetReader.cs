using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>One reading of a sheet of an .xlsx workbook. It owns its scanner.</summary>
internal sealed class SheetReader(XmlScanner xml, CellText cellText, FormulaTally formulas) : ISheetReader
{
    private const int SheetDepth = 1,
        DataDepth = 2,
        RowDepth = 3,
        CellDepth = 4;

    private readonly ByteBuffer _stored = new(),
        _value = new();
    private readonly SheetRowBuilder _cells = new();
    private int _row,
        _column;

    /// <summary>Whether the scanner is at the start of a row that has not been read yet.</summary>
    private bool _isAtRow;

    public FormulaTally Formulas => formulas;

    public long BytesRead => xml.BytesRead;

    public SheetFeatures Features { get; } = new();

    [MethodImpl(Hot)]
    public SheetRow? Next()
    {
        while (_isAtRow || FindRow())
        {
            if (ReadRow() is { } row)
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

    private bool FindRow()
    {
        while (xml.NextChild(SheetDepth))
        {
            if (xml.Tag.Is("sheetCalcPr"u8))
                formulas.AwaitsCalculation |= XmlText.IsTrue(xml.Tag.Raw("fullCalcOnLoad"u8));
            else if (xml.Tag.Is("cols"u8))
                ReadColumns();
            else if (xml.Tag.Is("mergeCells"u8))
                ReadMerges();
            else if (xml.Tag.Is("sheetData"u8) && xml.NextChild(DataDepth, "row"u8))
                return true;
        }
        return false;
    }

    private void ReadColumns()
    {
        while (xml.NextChild(DataDepth, "col"u8))
        {
            if (XmlText.IsTrue(xml.Tag.Raw("hidden"u8)))
            {
                Features.HideColumns(
                    XmlText.Number(xml.Tag.Raw("min"u8)) - 1,
                    XmlText.Number(xml.Tag.Raw("max"u8)) - 1
                );
            }
        }
    }

    private void ReadMerges()
    {
        while (xml.NextChild(DataDepth, "mergeCell"u8))
        {
            ReadOnlySpan<byte> range = xml.Tag.Raw("ref"u8);
            int colon = range.IndexOf((byte)':'),
                left = ColumnRange.Parse(range[..Math.Max(0, colon)], out ReadOnlySpan<byte> top),
                right = ColumnRange.Parse(range[(colon + 1)..], out ReadOnlySpan<byte> bottom);
            Features.Merge(XmlText.Number(top), XmlText.Number(bottom), left, right);
        }
    }

    [MethodImpl(Hot)]
    private SheetRow? ReadRow()
    {
        xml.NoteProgress();
        ReadOnlySpan<byte> stated = xml.Tag.Raw("r"u8);
        int above = _row;
        bool hasNumber = !stated.IsEmpty,
            isHidden = XmlText.IsTrue(xml.Tag.Raw("hidden"u8)),
            isRepeated = false;
        MoveToRow(hasNumber ? XmlText.Number(stated) : above + 1, above);
        for (_column = -1; NextInRow(ref isRepeated);)
        {
            if (!xml.Tag.Is("c"u8))
                continue;
            ReadOnlySpan<byte> rowOfCell = MoveToCell(xml.Tag.Raw("r"u8));
            if (!hasNumber && !rowOfCell.IsEmpty)
            {
                MoveToRow(XmlText.Number(rowOfCell), above);
                hasNumber = true;
            }
            if (isRepeated && !rowOfCell.IsEmpty && XmlText.Number(rowOfCell) != _row)
                throw new InvalidDataException($"Its rows are out of order after {_row}.");
            CellType type = ReadValue();
            _cells.Add(_row, _column, _value.Span, type);
        }
        if (isHidden)
            Features.HideRows(_row, _row);
        return _cells.Finish(_row);
    }

    /// <summary>Moves to the row's next child. Some programs write the row's tag again for each of its cells.</summary>
    [MethodImpl(Inline)]
    private bool NextInRow(ref bool isRepeated)
    {
        while (!xml.NextChild(RowDepth))
        {
            _isAtRow = xml.NextChild(DataDepth, "row"u8);
            if (!_isAtRow || XmlText.Number(xml.Tag.Raw("r"u8)) != _row)
                return false;
            isRepeated = true;
        }
        return true;
    }

    private void MoveToRow(int number, int above)
    {
        SheetRowBuilder.LimitRow(number);
        _row = number > above ? number : throw new InvalidDataException($"Its rows are out of order after {above}.");
    }

    /// <param name="reference">Such as <c>B7</c>. With none, the cell follows the one before.</param>
    /// <returns>The digits of the reference.</returns>
    [MethodImpl(Inline)]
    private ReadOnlySpan<byte> MoveToCell(ReadOnlySpan<byte> reference)
    {
        int stated = ColumnRange.Parse(reference, out ReadOnlySpan<byte> rowDigits),
            column = reference.IsEmpty ? _column + 1 : stated;
        SheetRowBuilder.LimitColumn(_row, column);
        if (column <= _column)
            throw new InvalidDataException($"The cells of its row {_row} are out of order.");
        _column = column;
        return rowDigits;
    }

    [MethodImpl(Hot)]
    private CellType ReadValue()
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
            else if (xml.Tag.Is("f"u8))
            {
                hasFormula = true;
                if (xml.Tag.Raw("t"u8).SequenceEqual("array"u8))
                    NoteArray(xml.Tag.Raw("ref"u8));
            }
        }
        bool isCalculated = hasFormula || (hasResult && formulas.IsInArray(_column, _row));
        if (isCalculated && !formulas.Add(_column, _row, hasResult, type, _stored.Span))
            _stored.Clear();
        _value.Clear();
        cellText.Append(_stored, type, style, _value);
        return type;
    }

    /// <param name="range">Such as <c>B2:C9</c>.</param>
    private void NoteArray(ReadOnlySpan<byte> range)
    {
        int lastColumn = ColumnRange.Parse(range[(range.IndexOf((byte)':') + 1)..], out ReadOnlySpan<byte> lastRow);
        formulas.AddArray(_column, lastColumn, XmlText.Number(lastRow));
    }
}
