using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// The delimiters of Hive, mainframes and R. They are tried if none of the four usual ones splits the file.
/// </summary>
internal static class RareDelimiters
{
    public const byte RecordSeparator = 0x1E;

    private const string UnitSeparator = "\u001F";
    private const double NearlyAll = 0.9;

    public static Guess? Recognise(Guess guess)
    {
        foreach (string delimiter in (string[])["\u0001", UnitSeparator, "~", "^", " "])
        {
            ReadOnlySpan<byte> sign = delimiter == " " ? "\" \""u8 : [(byte)delimiter[0]];
            if (guess.Sample.Text.IndexOf(sign) < 0)
                continue;
            Dialect dialect = guess.Dialect with { Delimiter = delimiter, Splits = true };
            Guess rare = guess.Sample.Read(dialect, guess.From, [delimiter]);
            if (!rare.IsEmpty && rare.Dialect.Splits && Divides(rare, guess))
                return rare with { SkipsTitles = rare.SkipsTitles || guess.From.Lines > 0 };
        }
        return null;
    }

    /// <summary>ASCII's own separators, with no line breaks, as sqlite3 writes them.</summary>
    public static Dialect? AsAsciiDelimited(ReadOnlySpan<byte> firstRecord, Dialect dialect, ReadOptions options) =>
        options.Delimiter is null or UnitSeparator && firstRecord.IndexOf((byte)UnitSeparator[0]) > 0
            ? dialect with
            {
                Delimiter = UnitSeparator,
                RecordEnd = [RecordSeparator],
            }
            : null;

    private static bool Divides(Guess rare, Guess usual)
    {
        SampleRow header = rare.Header;
        List<SampleRow> records = rare.Records;
        if (!header.HasSeveralValues())
            return false;
        if (rare.Dialect.Delimiter == " ")
            return header.IsAllQuoted;

        // R's header may be one name short, and any table may end with a footer.
        int Count(int width) => records.Count(record => record.Width == width);
        int even = Math.Max(Count(header.Width), Count(header.Width + 1));
        bool isEven = even >= NearlyAll * records.Count || (even > 1 && even == records.Count - 1);
        if (!isEven || rare.Dialect.Delimiter[0] < ' ')
            return isEven;

        // A tilde or a caret in a formula is not a delimiter: m^2, a ~ b.
        bool isFormula = header.Width == 2 && (header.StartsWithDigit(1) || header.Text.IndexOf(" ~ "u8) >= 0);
        return records.Count > 0 && !isFormula && (!usual.Dialect.Splits || header.Width > usual.Header.Width);
    }
}
