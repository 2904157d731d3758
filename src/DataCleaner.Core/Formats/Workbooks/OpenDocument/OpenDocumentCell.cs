using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>
/// Reads one cell after another. A cell has its value in an attribute, and the text that it shows inside.
/// </summary>
internal sealed class OpenDocumentCell : IDisposable
{
    private const long MostSpaces = 1 << 30;

    private readonly ByteBuffer _stored = new(),
        _shown = new(),
        _value = new();
    private NumberFormat _valueFormat;
    private long _spaces;

    /// <summary>Whether the value is the text that the cell shows.</summary>
    private bool _isShown;

    public bool IsEmpty => _isShown && _shown.Length == 0;

    public CellType Type { get; private set; }

    public bool IsUncalculated { get; private set; }

    /// <summary>Whether the current cell has a value or a formula. It moves the scanner.</summary>
    public bool IsFilled(XmlScanner xml)
    {
        if (!xml.Tag.Raw("formula"u8).IsEmpty || !StoredIn(xml.Tag, out _).IsEmpty)
            return true;
        _shown.Clear();
        ReadParagraphs(xml, _shown, 0);
        return _shown.Length > 0;
    }

    [MethodImpl(Hot)]
    public void Read(XmlScanner xml)
    {
        _stored.Clear();
        _shown.Clear();
        _value.Clear();
        XmlText.Append(StoredIn(xml.Tag, out CellType type), _stored, hasReferences: true);
        bool hasFormula = !xml.Tag.Raw("formula"u8).IsEmpty,
            hasResult = _stored.Length > 0 || xml.Tag.Raw("value-type"u8).SequenceEqual("string"u8);
        if (hasFormula || _stored.Length == 0)
            hasResult |= ReadParagraphs(xml, _shown, 0) > 0;
        IsUncalculated = hasFormula && !hasResult;

        // An error is stored as no value or as 0, and the result of a comparison as 0 or 1.
        ReadOnlySpan<byte> stored = _stored.Span,
            shown = _shown.Span;
        _isShown = stored.IsEmpty || (stored is [(byte)'0'] && type == CellType.Number && IsError(shown));
        if (
            type == CellType.Number
            && stored is [(byte)'0' or (byte)'1']
            && (shown.SequenceEqual("TRUE"u8) || shown.SequenceEqual("FALSE"u8))
        )
        {
            type = CellType.Boolean;
        }
        Type = _isShown ? CellType.Text : type;
    }

    /// <summary>Valid until the next call.</summary>
    [MethodImpl(Hot)]
    public ReadOnlySpan<byte> ValueIn(NumberFormat format, DateText dates)
    {
        if (Type == CellType.Text)
            return _isShown ? _shown.Span : _stored.Span;
        if (_value.Length > 0 && format == _valueFormat)
            return _value.Span;
        _value.Clear();
        _valueFormat = format;
        if (Type != CellType.IsoDate || !dates.TryAppendNearEpoch(_stored.Span, format.Kind, _value))
            CellText.Append(XmlText.Trim(_stored.Span), Type, format, dates, _value);
        return _value.Span;
    }

    public void Dispose()
    {
        _stored.Dispose();
        _shown.Dispose();
        _value.Dispose();
    }

    private static bool IsError(ReadOnlySpan<byte> shown) =>
        shown is [(byte)'#', >= (byte)'A' and <= (byte)'Z', ..] || shown.StartsWith("Err:"u8);

    [MethodImpl(Inline)]
    private static ReadOnlySpan<byte> StoredIn(XmlTag cell, out CellType type)
    {
        // Boolean, currency, date, float, percentage, string, time and void each start with another letter.
        byte initial = cell.Raw("value-type"u8) is [var first, ..] ? first : default;
        type = (char)initial switch
        {
            'f' or 'p' or 'c' => CellType.Number,
            'd' or 't' => CellType.IsoDate,
            'b' => CellType.Boolean,
            _ => CellType.Text,
        };
        return cell.Raw(
            type == CellType.Number ? "value"u8
            : type == CellType.IsoDate ? (initial == 'd' ? "date-value"u8 : "time-value"u8)
            : type == CellType.Boolean ? "boolean-value"u8
            : "string-value"u8
        );
    }

    /// <summary>Each paragraph is a line. Those of comments and drawings lie deeper, and are passed over.</summary>
    /// <returns>How many there have been.</returns>
    [MethodImpl(Hot)]
    private int ReadParagraphs(XmlScanner xml, ByteBuffer target, int count)
    {
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            if (xml.Tag.Is("p"u8) || xml.Tag.Is("h"u8))
            {
                if (count++ > 0)
                    target.Append((byte)'\n');
                ReadText(xml, target);
            }
            else if (xml.Tag.Is("list"u8) || xml.Tag.Is("list-item"u8))
            {
                count = ReadParagraphs(xml, target, count);
            }
        }
        return count;
    }

    /// <summary>Plain spaces are kept unchanged, as LibreOffice keeps them in a cell.</summary>
    [MethodImpl(Hot)]
    private void ReadText(XmlScanner xml, ByteBuffer target)
    {
        for (int depth = xml.Depth; xml.NextChildInText(depth, target);)
        {
            XmlTag tag = xml.Tag;
            if (tag.Is("s"u8))
                AppendSpaces(tag.Raw("c"u8), target);
            else if (tag.Is("tab"u8))
                target.Append((byte)'\t');
            else if (tag.Is("line-break"u8))
                target.Append((byte)'\n');
            else if (!(tag.Is("annotation"u8) || tag.Is("note"u8) || tag.Is("ruby-text"u8) || tag.Is("frame"u8)))
                ReadText(xml, target);
        }
    }

    private void AppendSpaces(ReadOnlySpan<byte> digits, ByteBuffer target)
    {
        int count = digits.IsEmpty ? 1 : XmlText.Number(digits);
        if (count < 0)
            throw new InvalidDataException("It gives a count of spaces that no cell can have.");
        if (target.Length + count > Limits.RecordBytes)
            throw new OversizeException("has a value of over 64 MiB");
        if ((_spaces += count) > MostSpaces)
            throw new OversizeException("has repeated spaces that expand to over 1 GiB of text");
        target.Reserve(count).Fill((byte)' ');
        target.Length += count;
    }
}
