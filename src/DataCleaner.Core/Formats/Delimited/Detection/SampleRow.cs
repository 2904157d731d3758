using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>One row as one candidate delimiter splits it, with the properties that detection needs.</summary>
internal sealed record SampleRow(Batch Batch, int Index)
{
    public int Width => Batch.Rows[Index].FieldCount;

    public int LinesAbove => Batch.Rows[Index].LinesAbove;

    public bool HasStrayQuote => (Batch.Rows[Index].Quotes & QuoteNotes.Stray) != 0;

    public bool IsComment => Batch.Text.Span[Batch.Rows[Index].Start..].StartsWith("# "u8);

    public bool FollowsEmptyLine => Index > 0 && Batch.Rows[Index - 1].Kind == RowKind.EmptyLine;

    public bool IsUnderlined => Index + 1 < Batch.RowCount && Batch.Rows[Index + 1].Kind == RowKind.Remark;

    public ReadOnlySpan<byte> Text => Batch.Text.Span[Batch.Rows[Index].LineStart..Batch.Rows[Index].LineEnd];

    public bool EndsWithDelimiter => Margins.EndsWithDelimiter(Batch, Batch.Rows[Index]);

    public bool IsAllQuoted => Enumerable.Range(0, Width).All(IsQuoted);

    public string[] Values() => Batch.StringsOf(Index);

    /// <summary>The value without its padding.</summary>
    public string Value(int field) => Batch.String(Batch.CellOf(Index, field)).Trim();

    public bool IsQuoted(int field) => Batch.IsQuoted(Batch.CellOf(Index, field));

    /// <summary>Whether the value starts with a digit, ignoring padding, a sign or a currency symbol.</summary>
    public bool StartsWithDigit(int field)
    {
        foreach (byte next in Batch.Value(Batch.CellOf(Index, field)))
        {
            if (next is >= (byte)'0' and < 0x80 or > 0xC2 and not 0xE2)
                return IsDigit(next);
        }
        return false;
    }

    public bool HasSeveralValues() => FilledCount(most: 2) == 2;

    public int FilledCount(int most)
    {
        RowValues values = Batch.Split(Index);
        int filled = 0;
        for (int field = 0; field < values.Count && filled < most; field++)
            filled += Emptiness.Default.IsEmpty(values[field]) ? 0 : 1;
        return filled;
    }

    /// <summary>Whether a space follows every delimiter and none comes before, as in a sentence.</summary>
    public bool ReadsAsProse() => AllDelimiters((before, after) => before != ' ' && after == ' ');

    public bool ReadsAsClosing() =>
        FollowsEmptyLine
        || Text.StartsWith("END"u8)
        || (Text is [var first, var second, ..] && first == second && "*=-#`"u8.IndexOf(first) >= 0);

    /// <summary>Whether every delimiter has a digit on both sides, as in <c>1,5</c>.</summary>
    public bool ReadsAsNumber() => AllDelimiters((before, after) => IsDigit(before) && IsDigit(after));

    /// <summary>
    /// Whether the row could be one value with a decimal comma or with thousands: <c>1.200,50</c>, <c>1,200,000</c>.
    /// </summary>
    public bool ReadsAsOneNumber() =>
        ReadsAsNumber()
        && Batch.StringsOf(Index) is var values
        && (values.Length == 2 ? !values.All(value => value.Contains(".")) : values[1].Length == 3);

    /// <summary>Whether an unquoted value seems to be split by a different delimiter.</summary>
    public bool HasRivalDelimiter()
    {
        RowValues values = Batch.Split(Index);
        byte[] text = Batch.Text.Bytes;
        for (int field = 0; field < values.Count; field++)
        {
            int start = values.Start(field),
                end = Batch.Quoted[start] ? start : values.End(field);
            for (int at = start; at < end; at++)
            {
                if ((char)text[at] is not ('\t' or '|' or ';' or ','))
                    continue;
                bool isInProse = (char)text[at] is ';' or ',' && at + 1 < end && text[at + 1] == ' ';
                bool isInNumber =
                    text[at] == ',' && at > start && IsDigit(text[at - 1]) && at + 1 < end && IsDigit(text[at + 1]);
                if (!isInProse && !isInNumber)
                    return true;
            }
        }
        return false;
    }

    /// <summary>Whether the split cuts through JSON or through brackets.</summary>
    public bool CutsBrackets()
    {
        RowValues values = Batch.Split(Index);
        for (int field = 0; field < values.Count; field++)
        {
            ReadOnlySpan<byte> value = values[field];
            if (
                !Batch.Quoted[values.Start(field)]
                && (IsOpen(value, '(', ')') || IsOpen(value, '[', ']') || IsOpen(value, '{', '}'))
            )
            {
                return true;
            }
        }
        return false;
    }

    public bool IsNumberOrDate(int field)
    {
        const int LongestDate = 40;
        ReadOnlySpan<byte> bytes = Batch.Value(Batch.CellOf(Index, field));
        if (bytes.Length > LongestDate || bytes.IndexOfAny("0123456789"u8) < 0)
            return false;
        string value = Utf8Text.Decode(bytes);
        return !value.Any(char.IsLetter)
            || double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            || DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out _);
    }

    private bool AllDelimiters(Func<byte, byte, bool> holds)
    {
        RowValues values = Batch.Split(Index);
        for (int field = 0; field < values.Count - 1; field++)
        {
            int at = values.End(field);
            if (at == 0 || !holds(Batch.Text.Bytes[at - 1], Batch.Text.Bytes[at + 1]))
                return false;
        }
        return values.Count > 1;
    }

    private static bool IsOpen(ReadOnlySpan<byte> value, char open, char close) =>
        value.LastIndexOf((byte)open) > value.LastIndexOf((byte)close);
}
