using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

// Which lines below the header are not records.
internal ref partial struct PlainScanner
{
    private const byte CtrlZ = 0x1A;

    /// <summary>Whether a line with no delimiter that starts so could be a row count or filler, in any table.</summary>
    [MethodImpl(Inline)]
    public static bool MayStartOtherLine(byte first) => first is (byte)'(' or 0 or CtrlZ;

    public static bool IsAllFiller(ReadOnlySpan<byte> text) => SkipFiller(text, 0, false) == text.Length;

    private static int SkipFiller(ReadOnlySpan<byte> text, int at, bool loneCrEndsLines)
    {
        while (text[at..] is [0 or CtrlZ or Lf, ..] or [Cr, Lf, ..] || (loneCrEndsLines && text[at..] is [Cr, ..]))
            at++;
        return at;
    }

    [MethodImpl(Inline)]
    private readonly bool MayBeOtherLine(int position) =>
        position < _text.Length
        && (MayStartOtherLine(_text[position]) || (_dialect.Comment ?? _dialect.Rule) is not null);

    /// <returns>Null if the row has fields after all.</returns>
    private ScanStatus? ScanOtherLine(ref int position)
    {
        int end = EndOfLine(position);
        ReadOnlySpan<byte> line = _text[position..end];
        bool isComment = _dialect.Comment is { } comment && line.StartsWith(comment);
        if (line.Length > recordLimit)
            return isComment ? ScanStatus.RecordTooLarge : null;
        if (end == _text.Length && !isFinal)
            return ScanStatus.NeedsMore;
        if (isComment && _dialect.IsLog && LogFields.PrefixLength(line) > 0)
        {
            LogFields.AddRow(batch, _text, position, end);
            position = end + LineEndLength(end);
            return ScanStatus.Complete;
        }

        bool isUndivided = !_dialect.Splits || _dialect.SplitsAtBlanks || line.IndexOf(_dialect.DelimiterBytes) < 0;
        bool isFiller = isUndivided && line is [0 or CtrlZ, ..];
        bool? isOther =
            isComment || (_dialect.Rule is [_, ..] rule && line.SequenceEqual(rule)) ? true
            : isFiller ? IsFiller(position, end)
            : isUndivided ? IsFromConsole(line, end)
            : false;
        if (isOther != true)
            return isOther is null ? ScanStatus.NeedsMore : null;
        SkipLine(ref position, isFiller && !isComment ? RowKind.Filler : RowKind.Remark);
        return ScanStatus.Complete;
    }

    /// <returns>Null if that depends on the text that follows.</returns>
    private readonly bool? IsFromConsole(ReadOnlySpan<byte> line, int end)
    {
        bool isList = _dialect.FieldCount == 1;
        if (_dialect.Rule is null)
            return !isList && _dialect.Quoting != Quoting.Rfc4180 && ConsoleLines.IsRowCount(line);
        if (!line.IsEmpty)
            return ConsoleLines.IsReport(line) || (isList ? ConsoleLines.IsBorder(line) : ConsoleLines.IsRule(line));
        if (!isList)
            return true;

        // In a table of one field, only the empty line before the count or the end is no value.
        int next = end + LineEndLength(end),
            nextEnd = EndOfLine(next);
        return nextEnd - next > recordLimit ? false
            : nextEnd == _text.Length && !isFinal ? null
            : (nextEnd == _text.Length && IsAllFiller(_text[next..])) || ConsoleLines.IsReport(_text[next..nextEnd]);
    }

    /// <returns>Null if that depends on the text that follows.</returns>
    private bool? IsFiller(int start, int end)
    {
        // In a table of one field, any line that has an ending is a value.
        if (_dialect.FieldCount == 1 && end < _text.Length)
            return false;
        int at = _textBehindFiller = SkipFiller(_text, Math.Max(start, _textBehindFiller), _dialect.LoneCrEndsLines);
        return at < _text.Length || at - start > recordLimit ? false
            : isFinal ? true
            : null;
    }
}
