using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Tries, in order, the recognisers for the output of other programs. Each is guarded by a cheap test that an ordinary
/// file fails, so that its code is not even compiled for such a file.
/// </summary>
internal static class Shapes
{
    /// <summary>How many lines are searched for signs of such a format.</summary>
    public const int TopLines = 40;

    private const int InspectedFields = 64;
    private const double Even = 0.8;

    /// <summary>The dialect of a file whose records end at something other than a line break, or null.</summary>
    public static Dialect? WithoutLines(ReadOnlySpan<byte> text, Dialect dialect, ReadOptions options)
    {
        if (options.RecordEnd is not (null or [(byte)'\n'] or [(byte)'\r', (byte)'\n']))
            return dialect with { RecordEnd = options.RecordEnd, LoneCrEndsLines = options.RecordEnd is [(byte)'\r'] };
        int end = text.IndexOfAny((byte)'\n', (byte)'\r', RareDelimiters.RecordSeparator);
        return end > 0 && text[end] == RareDelimiters.RecordSeparator
            ? RareDelimiters.AsAsciiDelimited(text[..end], dialect, options)
            : null;
    }

    public static Guess Recognise(Sample sample)
    {
        ReadOptions options = sample.Options;
        if (options.IsDeclared)
            return sample.Read(sample.Dialect);

        (bool hasHash, bool hasRule, bool hasApostrophe) = LookAtTop(sample);
        if (hasHash && LogDirectives.Recognise(sample) is { } log)
            return log.IsEmpty ? log : LastDelimiter.Recognise(log) ?? log;
        Guess guess = (hasHash ? CommentBlock.Recognise(sample) : null) ?? sample.Read(sample.Dialect);
        if (guess.IsEmpty)
            return guess;
        if (sample.GivenDelimiter is null && (!guess.Dialect.Splits || guess.Header.ReadsAsProse() || IsRagged(guess)))
            guess = RareDelimiters.Recognise(guess) ?? guess;

        // If the user asks for RFC 4180, no other convention is applied.
        if (options.Quoting == Quoting.Rfc4180)
            return guess;
        if (hasRule && options.HasHeader)
            guess = RuleLines.Recognise(guess) ?? guess;
        if (hasApostrophe && guess.Dialect.Quoting is Quoting.Auto or Quoting.Backslash)
            guess = SingleQuotes.Recognise(guess) ?? guess;
        if (guess.Dialect.Quoting is Quoting.Auto or Quoting.Single && sample.Text.IndexOf(Escapes.Backslash) >= 0)
            guess = BackslashEscapes.Recognise(guess) ?? guess;
        if (!guess.IsEmpty && (IsRagged(guess) || options.Header is not null))
        {
            guess = LastDelimiter.Recognise(guess)
                ?? (options.HasTallHeader ? null : RowNames.Recognise(guess))
                ?? guess;
        }
        return guess;
    }

    /// <summary>The first sign that the best guess is still wrong.</summary>
    public static Doubt? FindDoubt(Guess guess, int headerLine)
    {
        ReadOptions options = guess.Options;
        if (guess.IsEmpty || options.IsDeclared)
            return null;
        Doubt? doubt = guess.Dialect.Splits ? null : AlignedColumns.Find(guess, headerLine);
        if (guess.Dialect.HeaderFit == HeaderFit.LacksFirstField)
        {
            doubt ??= RowNames.Find(guess, headerLine);
        }
        else if (
            options is { SeeksHeader: true, HeaderRowCount: null }
            && guess.Dialect is { Rule: null, IsLog: false }
            && guess.Trial.Rows.Count > 1
        )
        {
            if (HasDigitValue(guess.Header))
                doubt ??= MissingHeader.Find(guess, headerLine);
            if (MayHaveSecondHeader(guess))
                doubt ??= SecondHeader.Find(guess, headerLine);
        }
        if (
            guess.Dialect is { Quoting: Quoting.Auto, HasEscapes: false }
            && guess.Sample.Text.IndexOf(Escapes.Null) >= 0
        )
        {
            doubt ??= BackslashEscapes.Find(guess, headerLine);
        }

        return doubt;
    }

    private static bool IsRagged(Guess guess) => guess.Trial.Agreement < Even;

    private static bool HasDigitValue(SampleRow row)
    {
        for (int field = 0; field < Math.Min(row.Width, InspectedFields); field++)
        {
            if (row.StartsWithDigit(field))
                return true;
        }
        return false;
    }

    /// <summary>
    /// Whether a name is blank, or the first record has a question, or a word where the last has a number.
    /// </summary>
    private static bool MayHaveSecondHeader(Guess guess)
    {
        List<SampleRow> rows = guess.Trial.Rows;
        if (rows.Count <= guess.Trial.HeaderIndex + 2)
            return false;
        SampleRow second = rows[guess.Trial.HeaderIndex + 1],
            late = rows[Math.Max(rows.Count - 2, guess.Trial.HeaderIndex + 2)];
        for (int field = 0; field < Math.Min(second.Width, InspectedFields); field++)
        {
            if (!second.StartsWithDigit(field) && (late.StartsWithDigit(field) || rows[^1].StartsWithDigit(field)))
                return true;
        }
        return guess.Header.FilledCount(guess.Header.Width) < guess.Header.Width
            || second.Text.IndexOf((byte)'?') >= 0
            || second.Text.IndexOf("Response"u8) >= 0;
    }

    private static (bool Hash, bool Rule, bool Apostrophe) LookAtTop(Sample sample)
    {
        bool hash = false,
            rule = false,
            apostrophe = false;
        for (SampleLine? at = sample.LineAfter(null); at is { Lines: < TopLines } line; at = sample.LineAfter(line))
        {
            ReadOnlySpan<byte> text = sample[line];
            text = text[Blanks.Leading(text)..];
            hash |= line.Lines <= 1 && text is [(byte)'#', ..];
            apostrophe |= text is [(byte)'\'', ..];
            rule |=
                text is [(byte)'-' or (byte)'=' or (byte)'+' or (byte)'|' or (byte)':' or 0xE2, ..]
                && RuleLines.MayBe(text);
        }
        return (hash, rule, apostrophe);
    }
}
