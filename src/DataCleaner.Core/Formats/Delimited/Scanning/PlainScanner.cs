using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>Reads one row at a time, a byte at a time. This is the definition of the line and quote rules.</summary>
internal ref partial struct PlainScanner(ReadOnlySpan<byte> text, bool isFinal, Batch batch, int recordLimit)
{
    private const byte Cr = (byte)'\r',
        Lf = (byte)'\n';

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly Dialect _dialect = batch.Dialect;
    private readonly bool _valuesSpanLines = batch.Dialect.HasEscapes || batch.Dialect.RecordEnd is not null;

    // Remembered, so that many quotes on one long line do not each count it again.
    private CountedLine _openingLine,
        _closingLine;

    /// <summary>Where the last search for text behind filler ended, so that many such lines share one.</summary>
    private int _textBehindFiller;

    private enum Verdict
    {
        Unquoted,
        Quoted,
        Stray,
        Undecided,
    }

    /// <summary>Adds the row at <paramref name="position"/> to the batch and steps past it, or says why it cannot.</summary>
    [MethodImpl(Inline)]
    public ScanStatus ScanRow(ref int position) =>
        MayBeOtherLine(position) && ScanOtherLine(ref position) is { } status ? status : ScanFields(ref position);

    /// <summary>As <see cref="ScanRow"/>, for a row that is known to have fields.</summary>
    [MethodImpl(Hot)]
    public ScanStatus ScanFields(ref int position)
    {
        if (_dialect.SplitsAtBlanks)
            return ScanWords(ref position);
        int start = position,
            at = position,
            fields = 1,
            lines = 1;
        QuoteNotes notes = QuoteNotes.None;
        while (true)
        {
            int fieldStart = at;
            int open = Quotes.SkipToQuote(_text, at, _dialect);
            Verdict verdict = open < 0 ? Verdict.Unquoted : ReadQuoted(start, open, ref at, ref lines, ref notes);
            if (verdict == Verdict.Undecided)
                return ScanStatus.NeedsMore;
            if (verdict == Verdict.Quoted)
                batch.Quoted.Set(fieldStart);
            else if (_valuesSpanLines)
                at = ReadLongValue(at, fieldStart, ref lines);
            else
                at = EndOfPlainValue(at);
            if (verdict == Verdict.Stray)
            {
                bool isClosed = FindClosingQuote(open, at) >= 0;
                notes |= QuoteNotes.Stray | (isClosed ? QuoteNotes.None : QuoteNotes.DependsOnOtherFields);
            }

            if (at - start > recordLimit)
                return ScanStatus.RecordTooLarge;
            if (!IsDelimiter(at))
                break;
            if (++fields > Limits.Fields)
                return ScanStatus.TooManyFields;
            batch.Delimiters.Set(at);
            at += batch.DelimiterLength;
        }
        if (at == _text.Length && !isFinal)
            return ScanStatus.NeedsMore;

        RowKind kind = at == start && _dialect.FieldCount != 1 ? RowKind.EmptyLine : RowKind.Record;
        batch.AddRow(kind, start, at, fields, lines, notes);
        position = at + LineEndLength(at);
        return ScanStatus.Complete;
    }

    /// <summary>Adds the line at <paramref name="position"/> as no record, paying no heed to quotes.</summary>
    public readonly void SkipLine(ref int position, RowKind kind)
    {
        int end = EndOfLine(position);
        batch.AddRow(kind, position, end, 1, 1);
        position = end + LineEndLength(end);
    }

    /// <summary>
    /// Reads a row whose values are separated by runs of blanks. Each field includes the blanks before it.
    /// </summary>
    private ScanStatus ScanWords(ref int position)
    {
        int start = position,
            fieldStart = position,
            end = position,
            at = SkipBlanks(position),
            fields = 0,
            lines = 1;
        for (; at < _text.Length && LineEndLength(at) == 0 && at - start <= recordLimit; at = SkipBlanks(at))
        {
            if (++fields > Limits.Fields)
                return ScanStatus.TooManyFields;
            if (fields > 1)
            {
                batch.Delimiters.Set(end);
                fieldStart = end + 1;
            }
            int close = Quotes.SkipToQuote(_text, at, _dialect) is >= 0 and int open ? ClosingQuoteOnLine(open) : -1;
            if (close >= 0 || at > fieldStart)
                batch.Quoted.Set(fieldStart);
            end = at = close >= 0 ? close + 1 : ReadLongValue(at, fieldStart, ref lines);
        }
        if (at - start > recordLimit)
            return ScanStatus.RecordTooLarge;
        if (at == _text.Length && !isFinal)
            return ScanStatus.NeedsMore;

        int trail = fields == 0 ? 0 : Math.Min(at - end, byte.MaxValue);
        if (fields > 0 && at - trail > end)
            batch.Quoted.Set(fieldStart);
        batch.AddRow(fields == 0 ? RowKind.EmptyLine : RowKind.Record, start, at - trail, Math.Max(fields, 1), lines);
        batch.Rows[batch.RowCount - 1].Trail = (byte)trail;
        position = at + LineEndLength(at);
        return ScanStatus.Complete;
    }

    private int ClosingQuoteOnLine(int open)
    {
        if (open < _openingLine.Start || open >= _openingLine.End)
            _openingLine = new CountedLine(open, EndOfLine(open), 0);
        int close = FindClosingQuote(open, _openingLine.End);
        return close >= 0 && (close + 1 == _openingLine.End || Blanks.Is(_text[close + 1])) ? close : -1;
    }

    private readonly int SkipBlanks(int at)
    {
        while (at < _text.Length && Blanks.Is(_text[at]) && LineEndLength(at) == 0)
            at++;
        return at;
    }

    /// <summary>The end of a value without quotes, in a dialect that lets it hold escapes or line breaks.</summary>
    private readonly int ReadLongValue(int at, int fieldStart, ref int lines)
    {
        int start = at;
        while (at < _text.Length && !EndsField(at) && !(_dialect.SplitsAtBlanks && Blanks.Is(_text[at])))
        {
            bool isEscape = _text[at] == Escapes.Backslash && _dialect.HasEscapes;
            if (isEscape)
                batch.Quoted.Set(fieldStart);
            at += isEscape ? Escapes.LengthAt(_text, at) : 1;
        }
        lines += _valuesSpanLines ? Lines.CountBreaks(_text[start..at], _dialect.LoneCrEndsLines) : 0;
        return at;
    }

    /// <summary>Steps past the field at <paramref name="at"/> if it is a quoted value.</summary>
    [MethodImpl(Hot)]
    private Verdict ReadQuoted(int rowStart, int open, ref int at, ref int lines, ref QuoteNotes notes)
    {
        int limit = (int)Math.Min((long)rowStart + recordLimit, _text.Length);
        int close = FindClosingQuote(open, limit);
        if (close < 0)
            return isFinal || limit < _text.Length ? Verdict.Stray : Verdict.Undecided;
        int end = SkipPadding(close + 1);
        if (!EndsField(end))
        {
            int longestEnd = Math.Max(batch.DelimiterLength, _dialect.RecordEnd?.Length + 1 ?? 0);
            return isFinal || end + longestEnd < _text.Length ? Verdict.Stray : Verdict.Undecided;
        }

        ReadOnlySpan<byte> inside = _text[open..close];
        int breaks = _dialect.LineBreaksAreData ? 0 : Lines.CountBreaks(inside, _dialect.LoneCrEndsLines);
        bool holdsTab = _dialect.IsTab && _dialect.FieldCount > 0 && inside.IndexOf((byte)'\t') >= 0;
        if (_dialect.DoubtsLongQuotes && (breaks > 0 || holdsTab))
        {
            _openingLine = LineAround(open, _openingLine);
            _closingLine = LineAround(close, _closingLine);
            if (_closingLine.End == _text.Length && !isFinal && _text.Length - _closingLine.Start <= recordLimit)
                return Verdict.Undecided;
            bool linesAreRecords =
                _dialect.FieldCount == 0
                    ? HeaderHasStrayQuote(rowStart)
                    : _openingLine.Fields == _dialect.FieldCount && _closingLine.Fields == _dialect.FieldCount;
            if (linesAreRecords && _dialect.IsTab)
                return Verdict.Stray;
            bool isSuspect =
                linesAreRecords
                && StrayQuotes.MayEnclose(
                    _text[_openingLine.Start..open],
                    inside[1..],
                    _text[(close + 1).._closingLine.End],
                    _dialect
                );
            notes |=
                isSuspect ? QuoteNotes.Suspect
                : _dialect.IsTab ? QuoteNotes.DependsOnOtherFields
                : QuoteNotes.None;
        }
        at = end;
        lines += breaks;
        return Verdict.Quoted;
    }

    /// <summary>Before the header has set the width, its own line must: two lines of equal width with one quote each are two records.</summary>
    private readonly bool HeaderHasStrayQuote(int rowStart) =>
        batch.RecordCount == 0
        && _openingLine.Start == rowStart
        && _openingLine.Fields > 1
        && _openingLine.Fields == _closingLine.Fields
        && _text[_openingLine.Start.._openingLine.End].Count(_dialect.Quote) == 1
        && _text[_closingLine.Start.._closingLine.End].Count(_dialect.Quote) == 1;

    /// <summary>The first quote after <paramref name="open"/> that is not doubled, or -1.</summary>
    [MethodImpl(Hot)]
    private readonly int FindClosingQuote(int open, int limit)
    {
        if (_dialect.HasEscapes)
            return Quotes.FindClosing(_text, open, limit, _dialect);
        for (int at = open + 1; at < limit; at += 2)
        {
            int distance = _text[at..limit].IndexOf(_dialect.Quote);
            if (distance < 0)
                break;
            at += distance;
            if (at + 1 == _text.Length || _text[at + 1] != _dialect.Quote)
                return at;
        }
        return -1;
    }

    /// <summary>The line that holds an offset, with the fields it would have as a record by itself.</summary>
    private readonly CountedLine LineAround(int offset, CountedLine known)
    {
        if (offset >= known.Start && offset < known.End)
            return known;
        int start =
            1 + (_dialect.LoneCrEndsLines ? _text[..offset].LastIndexOfAny(Cr, Lf) : _text[..offset].LastIndexOf(Lf));
        int end = EndOfLine(offset),
            fields = 1;
        for (int at = start; ; at += batch.DelimiterLength, fields++)
        {
            int open = _dialect.IsTab ? -1 : Quotes.SkipToQuote(_text, at, _dialect);
            int close = open >= 0 ? FindClosingQuote(open, end) : -1;
            at = EndOfPlainValue(close >= 0 && EndsField(SkipPadding(close + 1)) ? close : at);
            if (at < end && IsDelimiter(at))
                continue;
            bool hasMargin = _dialect.EndsWithDelimiter && fields == _dialect.FieldCount + 1;
            return new CountedLine(
                start,
                end,
                fields
                    - (
                        _dialect.IsFramed && fields == _dialect.FieldCount + 2 ? 2
                        : hasMargin ? 1
                        : 0
                    )
            );
        }
    }

    [MethodImpl(Inline)]
    private readonly int EndOfPlainValue(int at)
    {
        byte delimiter = _dialect.DelimiterBytes[0];
        ReadOnlySpan<byte> all = _text;
        while (at < all.Length && !((all[at] == delimiter || all[at] <= Cr) && EndsField(at)))
            at++;
        return at;
    }

    private readonly int EndOfLine(int at)
    {
        while (at < _text.Length && LineEndLength(at) == 0)
        {
            int distance = _text[(at + 1)..].IndexOfAny(Cr, Lf, _dialect.RecordEnd?[0] ?? Lf);
            at = distance < 0 ? _text.Length : at + 1 + distance;
        }
        return at;
    }

    [MethodImpl(Inline)]
    private readonly int SkipPadding(int at) => Quotes.SkipPadding(_text, at, _dialect);

    [MethodImpl(Hot)]
    private readonly bool EndsField(int at) => at == _text.Length ? isFinal : IsDelimiter(at) || LineEndLength(at) > 0;

    [MethodImpl(Inline)]
    private readonly bool IsDelimiter(int at)
    {
        byte[] delimiter = _dialect.DelimiterBytes;
        return at < _text.Length
            && _text[at] == delimiter[0]
            && _dialect.Splits
            && (delimiter.Length == 1 || _text[at..].StartsWith(delimiter));
    }

    [MethodImpl(Inline)]
    private readonly int LineEndLength(int at)
    {
        if (at == _text.Length || _dialect.LineBreaksAreData)
            return 0;
        if (_dialect.RecordEnd is not null)
            return RecordEndLength(at);
        if (_text[at] != Cr)
            return _text[at] == Lf ? 1 : 0;
        return at + 1 < _text.Length && _text[at + 1] == Lf ? 2
            : _dialect.LoneCrEndsLines ? 1
            : 0;
    }

    /// <summary>A line break at the very end of the file is no data, whatever ends its records.</summary>
    private readonly int RecordEndLength(int at) =>
        _text[at..].StartsWith(_dialect.RecordEnd) ? _dialect.RecordEnd!.Length
        : isFinal && _text[at..] is [Lf] or [Cr, Lf] ? _text.Length - at
        : 0;

    private readonly record struct CountedLine(int Start, int End, int Fields);
}
