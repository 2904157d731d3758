using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Formats.Encodings;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Writes a header and records as a new, plain table.</summary>
internal sealed class ExportRenderer : IRenderer
{
    private readonly Fix _fix;
    private readonly ExportOptions _options;
    private readonly Dialect _dialect;
    private readonly int[] _fields;
    private readonly byte[] _lineEnding;
    private readonly bool _hasAllFields,
        _copiesRows;
    private Batch? _header;

    public ExportRenderer(Fix fix, ExportOptions options, string destination)
    {
        if (options.Delimiter == Delimiters.Whitespace)
            throw Delimiters.CannotWriteWhitespace();
        _fix = fix;
        _options = options;
        _fields = fix.KeptFields;
        LineEnding ending = options.LineEnding ?? (Environment.NewLine == "\n" ? LineEnding.LF : LineEnding.CRLF);
        _lineEnding = Utf8Text.Encode(Lines.TextOf(ending));
        _dialect = new Dialect(options.Delimiter ?? Delimiters.ForFileName(destination))
        {
            FieldCount = _fields.Length + fix.AddedFields.Length,
            LoneCrEndsLines = ending == LineEnding.CR,
        };
        _hasAllFields = _fields.SequenceEqual(fix.Table.Fields.All());
        _copiesRows =
            _hasAllFields
            && _fields.Length > 1
            && fix.AddedFields.Length == 0
            && fix.Table is FileTable { Dialect: { SplitsAtBlanks: false, IsLog: false, DelimiterBytes: [_] } }
            && _dialect.DelimiterBytes.Length == 1
            && !options.ForExcel;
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

    public bool MakesNewLayout => true;

    public string EncodingAdvice => _options.Converts ? "Choose -ToEncoding utf8." : "Choose -Encoding utf8.";

    /// <summary>A header of blank names would be taken for a title.</summary>
    public Batch? MakeHeader()
    {
        FieldList fields = _fix.FixedFields;
        string NameOf(string header, int field) =>
            Emptiness.Default.IsEmpty(Utf8Text.Encode(header)) ? fields.NameOf(field) : header;
        return _header = _options.NoHeader ? null : BatchBuilder.OfHeader([.. fields.Headers.Select(NameOf)]);
    }

    [MethodImpl(Hot)]
    public bool Render(Batch batch, EditList edits, Caution caution, TextBuffer output, Shape? shape)
    {
        bool needsReadBack = false;
        using var value = new TextBuffer();
        output.Reserve(batch.Text.Length);
        for (int row = 0; row < batch.RowCount; row++)
        {
            RowEdits? edited = edits.Take(row);
            bool isHeader = batch == _header;
            if (!isHeader && (!batch.Rows[row].IsRecord || edited?.IsRemoved == true) || _dialect.FieldCount == 0)
                continue;
            if (batch.Text.Substitutions.Count > 0)
                RejectHalfCharacters(batch, row);
            bool quotesAll =
                _options.QuoteAll
                || caution == Caution.MostQuotes
                || (caution == Caution.MoreQuotes && batch.RecordOf(row) == (_options.NoHeader ? 1 : 0));
            if (
                _copiesRows
                && !isHeader
                && !quotesAll
                && edited is null
                && shape is null
                && TryCopy(batch, row, output)
            )
            {
                continue;
            }

            for (
                RowEdits? copy = isHeader ? RowEdits.None : edited ?? RowEdits.None;
                copy is not null;
                copy = copy.Copy
            )
            {
                needsReadBack |= WriteRow(batch, row, copy, quotesAll, value, output, shape);
            }
        }
        return needsReadBack;
    }

    /// <returns>False if some value has quotes, or needs them.</returns>
    [MethodImpl(Hot)]
    private bool TryCopy(Batch batch, int index, TextBuffer output)
    {
        ref Row row = ref batch.Rows[index];
        ReadOnlySpan<byte> text = batch.Text.Span[row.Start..row.End];
        byte from = batch.Dialect.DelimiterBytes[0],
            to = _dialect.DelimiterBytes[0];
        if (
            row.FieldCount != _fields.Length
            || batch.Quoted.Count(row.Start, row.End) > 0
            || text.IndexOfAny(stackalloc byte[] { (byte)'"', (byte)'\r', (byte)'\n', from == to ? (byte)'"' : to })
                >= 0
        )
        {
            return false;
        }
        Span<byte> copy = output.Reserve(text.Length);
        text.CopyTo(copy);
        copy.Replace(from, to);
        output.Length += text.Length;
        output.Append(_lineEnding);
        return true;
    }

    /// <summary>Surplus values stay at the end of their record, unless only some fields are wanted.</summary>
    [MethodImpl(Hot)]
    private bool WriteRow(
        Batch batch,
        int row,
        RowEdits edits,
        bool quotesAll,
        TextBuffer made,
        TextBuffer output,
        Shape? shape
    )
    {
        RowValues values = batch.Split(row);
        int width = _dialect.FieldCount + (_hasAllFields ? Math.Max(0, values.Count - _fields.Length) : 0);
        bool needsReadBack = false;
        for (int column = 0; column < width; column++)
        {
            int added = column - _fields.Length,
                field = added < 0 ? _fields[column] : column - _fix.AddedFields.Length;
            EditableValue? after = null;
            if (added >= 0 && added < _fix.AddedFields.Length)
                after = batch == _header ? new EditableValue(_fix.AddedFields[added]) : edits.Added(added);
            else if (edits.Values.Count > 0)
                edits.Values.TryGetValue(field, out after);
            if (_options.ForExcel)
                after = new EditableValue(ExcelGuard.Defuse(after?.Text ?? Utf8Text.Decode(values[field])));
            if (after is not null)
            {
                made.Clear();
                after.WriteTo(made);
            }
            int start = output.Length;
            needsReadBack |= WriteValue(after is null ? values[field] : made.Span, quotesAll, column == width - 1, output);
            shape?.AddField(output.Length - start);
            if (column < width - 1 && _dialect.DelimiterBytes is [var delimiter])
                output.Append(delimiter);
            else
                output.Append(column == width - 1 ? _lineEnding : _dialect.DelimiterBytes);
        }
        shape?.EndRow();
        return needsReadBack;
    }

    /// <returns>Whether the value's quotes could be taken for stray ones.</returns>
    [MethodImpl(Inline)]
    private bool WriteValue(ReadOnlySpan<byte> value, bool mustQuote, bool isLast, TextBuffer output)
    {
        if (
            mustQuote
            || _options.ForExcel
            || _dialect is not { DelimiterBytes: [var delimiter], FieldCount: > 1 }
            || !TryAppendBare(value, delimiter, output)
        )
        {
            return WriteWithCare(value, mustQuote, isLast, output);
        }

        return false;
    }

    /// <summary>A short value is copied as one block. Both buffers have spare bytes for the overrun.</summary>
    [MethodImpl(Inline)]
    private static unsafe bool TryAppendBare(ReadOnlySpan<byte> value, byte delimiter, TextBuffer output)
    {
        if (value.Length is 0 or > Bits.Width)
            return value.IsEmpty;
        fixed (
            byte* source = value,
                target = output.Reserve(value.Length)
        )
        {
            ulong special =
                Bits.Equal(source, delimiter) | Bits.Equal(source, (byte)'"') | ~Bits.AtLeast(source, (byte)' ');
            if ((special & Bits.Below(value.Length)) != 0)
                return false;
            Bits.Copy(source, target);
        }
        output.Length += value.Length;
        return true;
    }

    [MethodImpl(Hot)]
    private bool WriteWithCare(ReadOnlySpan<byte> value, bool mustQuote, bool isLast, TextBuffer output)
    {
        bool isSplit = Quoter.BreaksStructure(value, _dialect, isLast) || value.IndexOf((byte)'\r') >= 0;

        // RFC 4180 wants every quote inside quotes. Tab tables have no such rule, and their readers do not expect it.
        bool hasQuote = _dialect.IsTab ? Quoter.OpensWithQuote(value, _dialect) : value.IndexOf((byte)'"') >= 0;
        bool excelCouldSplit = _options.ForExcel && value.IndexOfAny(",;\t"u8) >= 0;
        if (mustQuote || isSplit || hasQuote || excelCouldSplit || (value.IsEmpty && _dialect.FieldCount == 1))
            Quoter.AppendQuoted(output, value);
        else
            output.Append(value);
        return isSplit && _dialect.IsTab;
    }

    /// <summary>
    /// A stray byte that was read as a letter is written as that letter. What was read as U+FFFD would be lost.
    /// </summary>
    public static void RejectHalfCharacters(Batch batch, int row)
    {
        for (int at = batch.Rows[row].Start; (at = batch.Text.FindInvalid(at, batch.Rows[row].End)) >= 0; at++)
        {
            if (batch.Text.Span[at..].StartsWith("\uFFFD"u8))
                throw HalfCharacterIn(batch, row);
        }
    }

    public static TableException HalfCharacterIn(Batch batch, int row) =>
        new(
            ErrorId.CannotEncode,
            batch.LineOf(row) is { } line
                ? $"Line {line} has bytes that are not valid in its encoding, and they would be lost. "
                    + "Nothing was written; give the right -Encoding."
                : $"Record {batch.RecordOf(row)} has an incomplete character (half of a surrogate pair), "
                    + "which no encoding can store. Nothing was written; correct or remove that value."
        );
}
