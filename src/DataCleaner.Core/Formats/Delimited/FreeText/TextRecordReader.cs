using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.FreeText;

/// <summary>
/// One record of free text, with the line on which it starts. A paragraph has a part for each line; others have one.
/// </summary>
internal sealed record TextRecord(long Line, List<string> Parts);

/// <summary>
/// Cuts text into lines, paragraphs, or the pieces between a separator. Empty ones and comments are skipped.
/// </summary>
internal sealed class TextRecordReader
{
    private readonly TextSource _source;
    private readonly Table _table;
    private readonly bool _paragraphs,
        _loneCrEndsLines;
    private readonly byte[]? _separator;
    private readonly string? _comment;
    private int _offset;
    private long _line = 1;
    private bool _warnedOfInvalidBytes;

    public TextRecordReader(TextSource source, TextModel model, string? comment, Table table)
    {
        _source = source;
        _table = table;
        _comment = comment;
        _paragraphs = model.Paragraph;
        source.ReadAhead(Limits.SampleBytes);
        _loneCrEndsLines = LineEndDetector.LoneCrEndsLines(source.Unused.Span);
        if (model.RecordSeparator is not { } separator)
            return;

        // A separator typed with a line feed should also match a file with Windows line endings.
        byte[] windowsForm = Utf8Text.Encode(separator.Replace("\n", "\r\n"));
        _separator =
            !separator.Contains("\r") && source.Unused.Span.IndexOf(windowsForm) >= 0
                ? windowsForm
                : Utf8Text.Encode(separator);
    }

    public TextRecord? Next()
    {
        TextRecord? record = null;
        long size = 0;
        while (NextPiece() is var (line, text))
        {
            if (_comment is not null && text.TrimStart('\r', '\n').StartsWith(_comment, StringComparison.Ordinal))
                continue;
            if (_paragraphs ? text.Trim(' ', '\t').Length > 0 : text.Trim('\r', '\n').Length > 0)
                (record ??= new TextRecord(line, [])).Parts.Add(text);
            else if (record is null)
                continue;
            else
                break;
            if ((size += text.Length) > Limits.RecordBytes || record.Parts.Count > Limits.Fields)
            {
                throw Scanner.ErrorFor(
                    size > Limits.RecordBytes ? ScanStatus.RecordTooLarge : ScanStatus.TooManyFields,
                    _table.Name,
                    record.Line
                );
            }

            if (!_paragraphs)
                break;
        }
        return record;
    }

    private (long Line, string Text)? NextPiece()
    {
        _table.Host.Cancellation.ThrowIfCancellationRequested();
        if (_offset > Limits.SampleBytes / 2 && _offset > _source.Unused.Length / 2)
        {
            _source.Unused.RemoveStart(_offset);
            _offset = 0;
        }
        (int End, int Next)? found = _separator is null
            ? _source.ReadLine(_offset, _loneCrEndsLines, _table.Name, _line)
            : NextSeparator(_separator);
        if (found is not var (end, next))
            return null;

        if (!_warnedOfInvalidBytes && _source.Unused.FindInvalid(_offset, next) >= 0)
        {
            _warnedOfInvalidBytes = true;
            _table.Host.Warn(EncodingWarnings.InvalidBytes(_table.Name, _source.Encoding.Encoding, _line));
        }
        (long, string) piece = (_line, Utf8Text.Decode(_source.Unused.Span[_offset..end]));
        _line += Lines.CountBreaks(_source.Unused.Span[_offset..next], _loneCrEndsLines);
        _offset = next;
        return piece;
    }

    private (int End, int Next)? NextSeparator(byte[] separator)
    {
        while (true)
        {
            ReadOnlySpan<byte> rest = _source.Unused.Span[_offset..];
            if (rest.IndexOf(separator) is >= 0 and int at)
                return (_offset + at, _offset + at + separator.Length);
            if (_source.IsFinished)
            {
                int lastLineEnding =
                    rest.EndsWith("\r\n"u8) ? 2
                    : rest.EndsWith("\n"u8) ? 1
                    : 0;
                return rest.IsEmpty ? null : (_offset + rest.Length - lastLineEnding, _offset + rest.Length);
            }
            if (!_source.TryReadFurther())
                throw Scanner.ErrorFor(ScanStatus.RecordTooLarge, _table.Name, _line);
        }
    }
}
