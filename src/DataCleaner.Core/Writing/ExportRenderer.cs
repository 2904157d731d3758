using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

public sealed record ExportOptions
{
    /// <summary>By default, the usual one for the destination's extension.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Its preamble, if it has one, is written. By default UTF-8 with none.</summary>
    public Encoding? Encoding { get; init; }

    public LineEnding? LineEnding { get; init; }

    public bool QuoteAll { get; init; }

    public bool NoHeader { get; init; }

    public bool ForExcel { get; init; }
}

/// <summary>Writes piped records as a new table.</summary>
internal sealed class ExportRenderer : IRenderer
{
    private readonly Fix _fix;
    private readonly ExportOptions _options;
    private readonly Dialect _dialect;
    private readonly int[] _fields;
    private readonly byte[] _lineEnding;

    public ExportRenderer(Fix fix, ExportOptions options, string destination)
    {
        _fix = fix;
        _options = options;
        _fields = fix.KeptFields;
        LineEnding ending = options.LineEnding ?? (Environment.NewLine == "\n" ? LineEnding.LF : LineEnding.CRLF);
        _lineEnding = Utf8Text.Encode(Lines.TextOf(ending));
        _dialect = new Dialect(options.Delimiter ?? Delimiters.ForFileName(destination))
        {
            FieldCount = _fields.Length + (fix.AddedField is null ? 0 : 1),
            LoneCrEndsLines = ending == LineEnding.CR,
        };
        Layout = new Layout(_dialect, 0, null, []);
        Transcoder = options.Encoding is null ? Transcoder.Utf8 : new Transcoder(options.Encoding);
        Bom = options.ForExcel && Transcoder.IsUtf8 ? Encoding.UTF8.GetPreamble() : Transcoder.Encoding.GetPreamble();
    }

    public Transcoder Transcoder { get; }

    public byte[] Bom { get; }

    public Layout Layout { get; }

    public ReadOptions ReadOptions =>
        new()
        {
            Encoding = Transcoder.Encoding,
            NoHeader = _options.NoHeader,
            Delimiter = Delimiters.Detectable.Contains(_dialect.Delimiter) ? null : _dialect.Delimiter,
        };

    public bool QuotesForDetection => true;

    public bool Render(Batch batch, EditList edits, Caution caution, TextBuffer output, Shape? shape)
    {
        bool needsProof = false;
        using var value = new TextBuffer();
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowEdits edited = edits.Take(row) ?? RowEdits.None;
            bool isHeader = batch.Rows[row].Kind == RowKind.Header;
            if (edited.IsRemoved || (isHeader && _options.NoHeader) || _dialect.FieldCount == 0)
                continue;
            RejectHalfCharacters(batch, row);
            bool isFirst = batch.RecordOf(row) == (_options.NoHeader ? 1 : 0);
            bool quotesAll =
                _options.QuoteAll || caution == Caution.MostQuotes || (isFirst && caution == Caution.MoreQuotes);
            RowValues values = batch.Split(row);
            for (int column = 0; column < _dialect.FieldCount; column++)
            {
                value.Clear();
                if (column == _fields.Length)
                    (isHeader ? new EditableValue(_fix.AddedField!) : edited.Added)?.WriteTo(value);
                else if (edited.Values.TryGetValue(_fields[column], out EditableValue? after))
                    after.WriteTo(value);
                else
                    value.Append(values[_fields[column]]);

                // A header of blank names would be taken for a title.
                if (isHeader && column < _fields.Length && Emptiness.Default.IsEmpty(value.Span))
                {
                    value.Clear();
                    value.Append(_fix.Table.Fields.NameOf(_fields[column]).AsSpan());
                }
                bool isLast = column == _dialect.FieldCount - 1;
                int start = output.Length;
                needsProof |= WriteValue(value, quotesAll, isLast, output);
                shape?.AddField(output.Length - start);
                output.Append(isLast ? _lineEnding : _dialect.DelimiterBytes);
            }
            shape?.EndRow();
        }
        return needsProof;
    }

    /// <returns>Whether the value's quotes could be taken for stray ones.</returns>
    private bool WriteValue(TextBuffer value, bool mustQuote, bool isLast, TextBuffer output)
    {
        if (_options.ForExcel)
        {
            string text = ExcelGuard.Defuse(Utf8Text.Decode(value.Span));
            value.Clear();
            value.Append(text.AsSpan());
        }

        ReadOnlySpan<byte> span = value.Span;
        bool isSplit = Quoter.BreaksStructure(span, _dialect, isLast) || span.IndexOf((byte)'\r') >= 0;

        // RFC 4180 wants every quote inside quotes. Tab tables have no such rule, and their readers do not expect it.
        bool hasQuote = _dialect.IsTab ? Quoter.OpensWithQuote(span, _dialect) : span.IndexOf((byte)'"') >= 0;
        bool excelCouldSplit = _options.ForExcel && span.IndexOfAny(",;\t"u8) >= 0;
        if (mustQuote || isSplit || hasQuote || excelCouldSplit || (span.IsEmpty && _dialect.FieldCount == 1))
            Quoter.AppendQuoted(output, value, 0, value.Length, (byte)'"');
        else
            output.Append(span);
        return isSplit && _dialect.IsTab;
    }

    private static void RejectHalfCharacters(Batch batch, int row)
    {
        if (batch.Text.FindInvalid(batch.Rows[row].Start, batch.Rows[row].End) >= 0)
        {
            throw new TableException(
                ErrorId.CannotEncode,
                $"Record {batch.RecordOf(row)} holds half of a surrogate pair, which no encoding can store. Nothing was written; mend or drop that value."
            );
        }
    }
}
