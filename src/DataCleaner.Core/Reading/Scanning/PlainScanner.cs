namespace DataCleaner.Reading;

/// <summary>Reads one row at a time, a byte at a time. This is the definition of the line and quote rules.</summary>
internal ref struct PlainScanner(ReadOnlySpan<byte> text, bool isFinal, Batch batch, int recordLimit)
{
    private const byte Space = (byte)' ',
        Cr = (byte)'\r',
        Lf = (byte)'\n';

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly Dialect _dialect = batch.Dialect;

    // Remembered, so that many quotes on one long line do not each count it again.
    private CountedLine _openingLine,
        _closingLine;

    private enum Verdict
    {
        Unquoted,
        Quoted,
        Stray,
        Undecided,
    }

    /// <summary>Adds the row at <paramref name="position"/> to the batch and steps past it, or says why it cannot.</summary>
    [MethodImpl(Hot)]
    public ScanStatus ScanRow(ref int position)
    {
        int start = position,
            at = position,
            fields = 1,
            lines = 1;
        QuoteNotes notes = QuoteNotes.None;
        while (true)
        {
            int fieldStart = at;
            Verdict verdict = _dialect.HasQuotes ? ReadQuoted(start, ref at, ref lines, ref notes) : Verdict.Unquoted;
            if (verdict == Verdict.Undecided)
                return ScanStatus.NeedsMore;
            if (verdict == Verdict.Quoted)
                batch.Quoted.Set(fieldStart);
            else
                at = EndOfPlainValue(at);
            if (verdict == Verdict.Stray)
            {
                notes |=
                    QuoteNotes.Stray
                    | (
                        FindClosingQuote(SkipPadding(fieldStart), at) < 0
                            ? QuoteNotes.DependsOnOtherFields
                            : QuoteNotes.None
                    );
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

    /// <summary>Adds the line at <paramref name="position"/> as a preamble row, paying no heed to quotes.</summary>
    public readonly void SkipLine(ref int position)
    {
        int end = EndOfLine(position);
        batch.AddRow(RowKind.Preamble, position, end, 1, 1);
        position = end + LineEndLength(end);
    }

    /// <summary>Steps past the field at <paramref name="at"/> if it is a quoted value.</summary>
    [MethodImpl(Hot)]
    private Verdict ReadQuoted(int rowStart, ref int at, ref int lines, ref QuoteNotes notes)
    {
        int open = SkipPadding(at);
        if (open == _text.Length || _text[open] != _dialect.Quote)
            return Verdict.Unquoted;

        int limit = (int)Math.Min((long)rowStart + recordLimit, _text.Length);
        int close = FindClosingQuote(open, limit);
        if (close < 0)
            return isFinal || limit < _text.Length ? Verdict.Stray : Verdict.Undecided;
        int end = SkipPadding(close + 1);
        if (!EndsField(end))
            return isFinal || end + batch.DelimiterLength < _text.Length ? Verdict.Stray : Verdict.Undecided;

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
            notes |=
                linesAreRecords ? QuoteNotes.Suspect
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
            int open = SkipPadding(at);
            int close =
                !_dialect.IsTab && open < end && _text[open] == _dialect.Quote ? FindClosingQuote(open, end) : -1;
            at = EndOfPlainValue(close >= 0 && EndsField(SkipPadding(close + 1)) ? close : at);
            if (!IsDelimiter(at))
                return new CountedLine(start, end, fields);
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
            int distance = _text[(at + 1)..].IndexOfAny(Cr, Lf);
            at = distance < 0 ? _text.Length : at + 1 + distance;
        }
        return at;
    }

    [MethodImpl(Inline)]
    private readonly int SkipPadding(int at)
    {
        while (at < _text.Length && _text[at] == Space && _dialect.AllowsSpaceAroundQuotes)
            at++;
        return at;
    }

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
        if (_text[at] != Cr)
            return _text[at] == Lf ? 1 : 0;
        return at + 1 < _text.Length && _text[at + 1] == Lf ? 2
            : _dialect.LoneCrEndsLines ? 1
            : 0;
    }

    private readonly record struct CountedLine(int Start, int End, int Fields);
}
