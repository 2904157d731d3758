using DataCleaner.Collections;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Tables;

/// <summary>
/// Whole rows as UTF-8, with one bit for each delimiter. Fields are found from those bits only when a check
/// asks for them. One thread uses a batch at a time.
/// </summary>
public sealed class Batch : IDisposable
{
    private readonly ByteBuffer _unquoted = new();
    private readonly byte _quote;
    private int[] _fieldEnds = [];

    internal Batch(Dialect dialect)
    {
        Dialect = dialect;

        // If values may need more decoding than removing quotes, the fast path is turned off.
        _quote = dialect.HasEscapes || dialect.SplitsAtBlanks ? Utf8Bytes.Impossible : dialect.Quote;
        DelimiterLength = dialect.DelimiterBytes.Length;
    }

    internal Dialect Dialect { get; }

    internal int DelimiterLength { get; }

    internal TextBuffer Text { get; } = new();

    /// <summary>Marks the first byte of each delimiter.</summary>
    internal Bitmap Delimiters { get; } = new();

    /// <summary>
    /// Marks the first byte of each field whose text differs from its value, because of quotes, escapes or leading
    /// blanks.
    /// </summary>
    internal Bitmap Quoted { get; } = new();

    internal Row[] Rows { get; private set; } = new Row[16];

    internal int RowCount { get; private set; }

    internal int RecordCount { get; private set; }

    internal int LineCount { get; set; }

    /// <summary>Null for piped records.</summary>
    internal long? FirstLine { get; set; }

    internal long FirstRecord { get; set; }

    /// <summary>For each row of piped records, its values as they came; see <see cref="RecordValues"/>.</summary>
    internal List<object?[]?>? Originals { get; set; }

    /// <summary>For each row of a sheet, its <see cref="SheetRow.Typed"/> and the field where that starts.</summary>
    internal List<(int FirstField, byte[] Flags)>? TypedCells { get; init; }

    /// <summary>For a format in which each field has one type: whether each field has only typed values.</summary>
    internal bool[]? TypedFields { get; init; }

    internal bool HasTypedValues => Originals is not null || TypedCells is not null || TypedFields is not null;

    /// <summary>
    /// Whether the value arrived as a date, a number or a similar type, so that this module generated its text.
    /// </summary>
    internal bool IsTyped(int row, int field) =>
        TypedFields is { } typed ? (uint)field < (uint)typed.Length && typed[field]
        : TypedCells?[row] is (int first, byte[] flags)
            ? (uint)(field - first) < (uint)flags.Length && flags[field - first] == 1
        : Originals?[row] is { } values && field < values.Length && values[field] is not string;

    public void Dispose()
    {
        Text.Dispose();
        _unquoted.Dispose();
    }

    /// <summary>Forgets the rows, ready to index <paramref name="length"/> bytes.</summary>
    internal void ResetIndex(int length)
    {
        RowCount = RecordCount = LineCount = 0;
        Delimiters.Reset(length);
        Quoted.Reset(length);
    }

    [MethodImpl(Inline)]
    internal void AddRow(
        RowKind kind,
        int start,
        int end,
        int fieldCount,
        int lines,
        QuoteNotes quotes = QuoteNotes.None
    )
    {
        if (RowCount == Rows.Length)
            GrowRows();
        ref Row row = ref Rows[RowCount++];
        row.Start = start;
        row.End = end;
        row.FieldCount = fieldCount;
        row.LinesAbove = LineCount;
        row.RecordsAbove = RecordCount;
        row.Kind = kind;
        row.Quotes = quotes;
        row.Lead = 0;
        row.Trail = 0;
        LineCount += lines;
        RecordCount += kind == RowKind.Record ? 1 : 0;
    }

    internal void MakeLastRowTheHeader()
    {
        Rows[RowCount - 1].Kind = RowKind.Header;
        RecordCount = 0;
    }

    /// <summary>For a batch that ends with its header. An empty line is then a row of one blank cell.</summary>
    internal void MakePartOfHeader(int row)
    {
        Rows[row].Kind = RowKind.HeaderPart;
        RecordCount = 0;
    }

    /// <summary>
    /// Turns the records after the given record of the table into remarks, along with the empty lines among them.
    /// </summary>
    internal void SkipAfter(long lastRecord)
    {
        int kept = (int)Math.Max(-1, Math.Min(lastRecord - FirstRecord + 1, int.MaxValue));
        for (int index = RowCount - 1; index >= 0 && Rows[index].RecordsAbove >= kept; index--)
        {
            ref Row row = ref Rows[index];
            if (row.Kind is not (RowKind.Record or RowKind.EmptyLine))
                continue;
            Delimiters.Unset(row.Start, row.End);
            Quoted.Unset(row.Start, row.End);
            RecordCount -= row.IsRecord ? 1 : 0;
            row = new Row
            {
                Kind = RowKind.Remark,
                Start = row.LineStart,
                End = row.LineEnd,
                FieldCount = 1,
                LinesAbove = row.LinesAbove,
                RecordsAbove = Math.Max(kept, 0),
            };
        }
    }

    [MethodImpl(Inline)]
    internal long? LineOf(int row) => FirstLine + Rows[row].LinesAbove;

    /// <summary>1 for the first record, 0 for the header, null for any other line.</summary>
    internal long? RecordOf(int row) =>
        Rows[row].Kind switch
        {
            RowKind.Record => FirstRecord + Rows[row].RecordsAbove,
            RowKind.Header => 0,
            _ => null,
        };

    /// <summary>Where the row's line ending ends.</summary>
    [MethodImpl(Inline)]
    internal int EndOfLine(int row) => row + 1 < RowCount ? Rows[row + 1].LineStart : Text.Length;

    /// <summary>
    /// The row that holds a byte, its line ending included, searching from row <paramref name="from"/> on.
    /// </summary>
    [MethodImpl(Inline)]
    internal int RowAt(int offset, int from = 0)
    {
        while (from + 1 < RowCount && Rows[from + 1].Start <= offset)
            from++;
        return from;
    }

    /// <summary>The row as it is written in the file; for piped records, the values joined by commas.</summary>
    internal string TextOf(int row) =>
        FirstLine is null
            ? string.Join(",", StringsOf(row))
            : Utf8Text.Decode(Text.Span[Rows[row].LineStart..Rows[row].LineEnd]);

    internal string[] StringsOf(int row)
    {
        RowValues values = Split(row);
        string[] strings = new string[values.Count];
        for (int field = 0; field < strings.Length; field++)
            strings[field] = Utf8Text.Decode(values[field]);
        return strings;
    }

    /// <summary>Finds one field without splitting the rest. A missing field is empty.</summary>
    [MethodImpl(Inline)]
    internal Cell CellOf(int row, int field)
    {
        ref Row found = ref Rows[row];
        if (field >= found.FieldCount)
            return new Cell(row, field, found.End, found.End);
        int start = field == 0 ? found.Start : Delimiters.Nth(found.Start, field - 1) + DelimiterLength;
        return new Cell(row, field, start, field == found.FieldCount - 1 ? found.End : Delimiters.Nth(start, 0));
    }

    /// <summary>Finds all the fields of a row. Valid until the next split.</summary>
    [MethodImpl(Hot)]
    internal RowValues Split(int row)
    {
        ref Row found = ref Rows[row];
        if (_fieldEnds.Length < found.FieldCount + Bitmap.ListSlack + 1)
            _fieldEnds = new int[(found.FieldCount * 2) + Bitmap.ListSlack + 1];
        _fieldEnds[0] = found.Start - DelimiterLength;
        Delimiters.List(found.Start, found.FieldCount - 1, _fieldEnds.AsSpan(1));
        _fieldEnds[found.FieldCount] = found.End;
        return new RowValues(this, _fieldEnds.AsSpan(0, found.FieldCount + 1));
    }

    [MethodImpl(Inline)]
    internal ReadOnlySpan<byte> Value(Cell cell) => Value(cell.Start, cell.End);

    /// <summary>Whether the field is in quotes, and not just escaped or preceded by blanks.</summary>
    internal bool IsQuoted(Cell cell) =>
        cell.Start < cell.End
        && Quoted[cell.Start]
        && (_quote != Utf8Bytes.Impossible || Quotes.Find(Bare(Text.Span[cell.Start..cell.End]), Dialect).Open >= 0);

    internal string String(Cell cell) => Utf8Text.Decode(Value(cell));

    /// <summary>The value of the field at these offsets. Valid until the next call.</summary>
    [MethodImpl(Inline)]
    internal ReadOnlySpan<byte> Value(int start, int end)
    {
        var raw = new ReadOnlySpan<byte>(Text.Bytes, start, end - start);
        return Quoted[start] ? Unquote(raw) : raw;
    }

    [MethodImpl(Inline)]
    private unsafe ReadOnlySpan<byte> Unquote(ReadOnlySpan<byte> raw)
    {
        byte quote = _quote;
        fixed (byte* start = raw)
        {
            // A short value with a quote at each end and no other.
            bool isSimple =
                raw.Length < Bits.Width
                && (Bits.Equal(start, quote) << -raw.Length) == ((1UL << 63) | (1UL << -raw.Length));
            return isSimple ? raw[1..^1] : Unescape(raw, quote);
        }
    }

    [MethodImpl(Hot)]
    private ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> raw, byte quote)
    {
        if (quote == Utf8Bytes.Impossible)
            return Decode(raw);
        if (raw[0] == quote && raw[1..].IndexOf(quote) == raw.Length - 2)
            return raw[1..^1];
        int open = raw.IndexOf(quote),
            close = raw.LastIndexOf(quote),
            length = 0;
        Span<byte> value = _unquoted.Reserve(raw.Length);
        for (int i = 0; i < raw.Length; i++)
        {
            if (i == open || i == close)
                continue;
            value[length++] = raw[i];
            i += raw[i] == quote ? 1 : 0;
        }
        return value[..length];
    }

    private ReadOnlySpan<byte> Decode(ReadOnlySpan<byte> raw)
    {
        Span<byte> value = _unquoted.Reserve(raw.Length);
        return value[..Escapes.Decode(Bare(raw), Dialect, value)];
    }

    private ReadOnlySpan<byte> Bare(ReadOnlySpan<byte> raw) => Dialect.SplitsAtBlanks ? Blanks.Trim(raw) : raw;

    private void GrowRows()
    {
        Row[] rows = Rows;
        Array.Resize(ref rows, rows.Length * 2);
        Rows = rows;
    }
}
