using System.Buffers.Text;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>
/// Streams the rows of a sheet. Text is stored in its cell, so no table of shared strings grows in memory.
/// </summary>
internal sealed class RowWriter(Stream target, StyleSheet styles, bool isFrom1904) : IDisposable
{
    private const int FlushBytes = 64 << 10,
        LongestGeneral = 10;

    private readonly DateTime _epoch = isFrom1904 ? new(1904, 1, 1) : new(1899, 12, 30);
    private readonly ByteBuffer _xml = new(),
        _rowNumber = new(),
        _encoded = new();
    private readonly List<byte[]> _cellStarts = [];
    private readonly Dictionary<CellStyle, Look> _looks = [];
    private bool _isInRow;

    private enum Variant
    {
        Plain,
        Quoted,
        Text,
        Number,
        Date,
        DateAndTime,
        DateAndExactTime,
        Time,
        ExactTime,

        /// <summary>A whole number. Those after it have one decimal more each.</summary>
        Decimals,
    }

    /// <summary>The number of the current row, from 1.</summary>
    public int Row { get; set; }

    /// <summary>To be declared on each row, in a sheet whose own elements have a prefix.</summary>
    public string? Namespace { get; set; }

    public Look LookOf(CellStyle style) =>
        _looks.TryGetValue(style, out Look? look) ? look : _looks[style] = new Look(style);

    /// <param name="height">In points. By default the program that opens the sheet chooses.</param>
    [MethodImpl(Hot)]
    public void StartRow(int? height = null)
    {
        EndRow();
        _rowNumber.Clear();
        AppendNumber(++Row, _rowNumber);
        _xml.Append("<row r=\""u8);
        _xml.Append(_rowNumber.Span);
        if (Namespace is not null)
            _xml.Append($"\" xmlns=\"{Namespace}".AsSpan());
        if (height is { } points)
        {
            _xml.Append("\" customHeight=\"1\" ht=\""u8);
            AppendNumber(points, _xml);
        }
        _xml.Append("\">"u8);
        _isInRow = true;
    }

    /// <summary>Writes a cell. Columns count from 0, and must come in order.</summary>
    [MethodImpl(Hot)]
    public void Cell(int column, ReadOnlySpan<byte> value, CellKind kind, Look look)
    {
        switch (kind)
        {
            case CellKind.Empty:
                StartCell(column, look, Variant.Plain);
                _xml.Append("\"/>"u8);
                break;
            case CellKind.Number or CellKind.TypedNumber:
                StartCell(column, look, kind == CellKind.Number ? VariantOfNumber(value) : Variant.Number);
                EndWithValue(value);
                break;
            case CellKind.Date
            or CellKind.DateAndTime when CellKinds.TryDate(value, out DateTime moment) && moment > _epoch:
                Variant timed = moment.Millisecond == 0 ? Variant.DateAndTime : Variant.DateAndExactTime;
                StartCell(column, look, kind == CellKind.Date ? Variant.Date : timed);
                EndWithDays(moment - _epoch);
                break;
            case CellKind.Time when CellKinds.TryTime(value, out TimeSpan time):
                StartCell(column, look, time.Milliseconds == 0 ? Variant.Time : Variant.ExactTime);
                EndWithDays(time);
                break;
            case CellKind.Boolean:
                StartCell(column, look, Variant.Plain);
                _xml.Append("\" t=\"b"u8);
                EndWithValue(value[0] == 'T' ? "1"u8 : "0"u8);
                break;
            default:
                StartCell(column, look, VariantOfText(value, kind));
                EndWithText(value);
                break;
        }
    }

    public void Text(int column, string? text, Look look) =>
        Cell(column, Encode(text ?? ""), string.IsNullOrEmpty(text) ? CellKind.Empty : CellKind.Text, look);

    public void Number(int column, double? number, Look look) =>
        Cell(
            column,
            Encode(number?.ToString("R", CultureInfo.InvariantCulture) ?? ""),
            number is null ? CellKind.Empty : CellKind.TypedNumber,
            look
        );

    /// <summary>Only for formulas of our own making.</summary>
    public void Formula(int column, string formula, string result, Look look)
    {
        StartCell(column, look, Variant.Plain);
        _xml.Append($"\" t=\"str\"><f>{Markup.Escape(formula)}</f><v>{Markup.Escape(result)}</v></c>".AsSpan());
    }

    /// <summary>Writes the XML that comes before or after the rows.</summary>
    public void Write(string markup) => Write(Utf8Text.Encode(markup));

    public void Write(ReadOnlySpan<byte> markup)
    {
        EndRow();
        _xml.Append(markup);
    }

    public void Flush()
    {
        target.Write(_xml.Bytes, 0, _xml.Length);
        _xml.Clear();
    }

    public void Dispose()
    {
        _xml.Dispose();
        _rowNumber.Dispose();
        _encoded.Dispose();
    }

    /// <summary>General would drop zeros at the end, and round or shorten a long number.</summary>
    [MethodImpl(Inline)]
    private static Variant VariantOfNumber(ReadOnlySpan<byte> value)
    {
        int point = value.IndexOf((byte)'.');
        bool needsFormat =
            value.Length > LongestGeneral || (point > 0 && (value[^1] == '0' || value[point..].StartsWith(".0000"u8)));
        return !needsFormat ? Variant.Number : Variant.Decimals + (point < 0 ? 0 : value.Length - point - 1);
    }

    [MethodImpl(Inline)]
    private static Variant VariantOfText(ReadOnlySpan<byte> value, CellKind kind) =>
        kind is CellKind.Code or CellKind.LongDecimal ? Variant.Text
        : value[0] is (byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\'' ? Variant.Quoted
        : Variant.Plain;

    private static CellStyle Vary(CellStyle style, Variant variant) =>
        style with
        {
            IsQuoted = variant == Variant.Quoted && style.Format != CellStyle.TextFormat,
            Format = variant switch
            {
                Variant.Plain or Variant.Quoted => style.Format,
                Variant.Number => style.BasedOn is null ? style.Format : CellStyle.General,
                Variant.Text => CellStyle.TextFormat,
                Variant.Date => @"yyyy\-mm\-dd",
                Variant.DateAndTime => @"yyyy\-mm\-dd\ hh:mm:ss",
                Variant.DateAndExactTime => @"yyyy\-mm\-dd\ hh:mm:ss.000",
                Variant.Time => "hh:mm:ss",
                Variant.ExactTime => "hh:mm:ss.000",
                Variant.Decimals => "0",
                _ => "0." + new string('0', variant - Variant.Decimals),
            },
        };

    [MethodImpl(Inline)]
    private static void AppendNumber(long number, ByteBuffer target)
    {
        Utf8Formatter.TryFormat(number, target.Reserve(20), out int length);
        target.Length += length;
    }

    private ReadOnlySpan<byte> Encode(string text)
    {
        _encoded.Clear();
        _encoded.Append(text.AsSpan());
        return _encoded.Span;
    }

    /// <summary>Leaves the last attribute's quote open.</summary>
    [MethodImpl(Inline)]
    private void StartCell(int column, Look look, Variant variant)
    {
        while (_cellStarts.Count <= column)
            _cellStarts.Add(Utf8Text.Encode("<c r=\"" + ColumnRange.NameOf(_cellStarts.Count)));
        _xml.Append(_cellStarts[column]);
        _xml.Append(_rowNumber.Span);
        _xml.Append(look.Attributes[(int)variant] ??= AttributeFor(Vary(look.Style, variant)));
    }

    private byte[] AttributeFor(CellStyle style) =>
        styles.IndexOf(style) is > 0 and int index ? Utf8Text.Encode($"\" s=\"{index}") : [];

    [MethodImpl(Inline)]
    private void EndWithValue(ReadOnlySpan<byte> value)
    {
        _xml.Append("\"><v>"u8);
        _xml.Append(value);
        _xml.Append("</v></c>"u8);
    }

    private void EndWithDays(TimeSpan time)
    {
        _encoded.Clear();
        if (time.Ticks % TimeSpan.TicksPerDay == 0)
            AppendNumber(time.Days, _encoded);
        else
            Encode(((double)time.Ticks / TimeSpan.TicksPerDay).ToString("R", CultureInfo.InvariantCulture));
        EndWithValue(_encoded.Span);
    }

    [MethodImpl(Inline)]
    private void EndWithText(ReadOnlySpan<byte> text)
    {
        bool hasBlanks = text[0] <= ' ' || text[^1] <= ' ' || text.IndexOfAny((byte)'\n', (byte)'\t') >= 0;
        _xml.Append(hasBlanks ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"u8 : "\" t=\"inlineStr\"><is><t>"u8);
        Markup.AppendText(text, _xml);
        _xml.Append("</t></is></c>"u8);
    }

    private void EndRow()
    {
        if (_isInRow)
            _xml.Append("</row>"u8);
        _isInRow = false;
        if (_xml.Length >= FlushBytes)
            Flush();
    }

    /// <summary>A style, with the number formats that its cells have needed so far.</summary>
    internal sealed class Look(CellStyle style)
    {
        public CellStyle Style => style;

        public byte[]?[] Attributes { get; } = new byte[(int)Variant.Decimals + CellKinds.MostDecimals + 1][];
    }
}
