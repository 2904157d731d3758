using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises R's header, which has no cell above the row names, and distinguishes it from records with an extra
/// delimiter.
/// </summary>
internal static class RowNames
{
    private const double NearlyAll = 0.95;

    public static Guess? Recognise(Guess guess)
    {
        if (!guess.Options.HasHeader || guess.Options.Header is not null || guess.Dialect.Rule is not null)
            return null;
        SampleRow header = guess.Header;
        List<SampleRow> records = guess.Records.FindAll(row => row.Width == header.Width + 1);
        if (records.Count == 0 || records.Count < NearlyAll * guess.Records.Count || header.Value(0).Length == 0)
            return null;

        if (records[0].FollowsEmptyLine)
            return null;

        // R refuses blank and repeated row names.
        var names = new HashSet<string> { "" };
        if (!records.TrueForAll(row => names.Add(row.Value(0))))
            return null;
        bool isQuotedByR = header.IsAllQuoted && records.TrueForAll(row => row.IsQuoted(0));
        return isQuotedByR || (records.Count > 1 && header.Width > 1 && !HasOtherCause(guess, records))
            ? guess with
            {
                Dialect = guess.Dialect with { HeaderFit = HeaderFit.LacksFirstField },
            }
            : null;
    }

    /// <summary>
    /// R writes tabs or quotes. If the file has neither, the header may just as well lack its last name.
    /// </summary>
    public static Doubt? Find(Guess guess, int headerLine) =>
        guess.Dialect.IsTab || guess.Header.IsAllQuoted
            ? null
            : new Doubt(
                headerLine,
                "has one name too few in its header, so its first field was read as row names, "
                    + "which R writes without a name. "
                    + $"If a different name is missing, give all the names: -HeaderLine {headerLine} -Header a, b, c."
            );

    private static bool HasOtherCause(Guess guess, List<SampleRow> records)
    {
        // The first name fits the first field, and not the second.
        string first = guess.Header.Value(0).ToUpperInvariant();
        bool namesKey = first is "ID" or "KEY" or "NO" or "#" || first.EndsWith("_ID", StringComparison.Ordinal);
        if (
            namesKey
            && ValuePattern.Of(records, 0) != ValuePattern.Word
            && ValuePattern.Of(records, 1) == ValuePattern.Word
        )
        {
            return true;
        }

        if (guess.Dialect.Delimiter != ",")
            return false;

        // Each record has a comma in its text, or a decimal comma.
        bool IsCents(SampleRow row, int field) =>
            row.Value(field - 1).TrimStart('-') is [_, ..] whole
            && whole.All(char.IsDigit)
            && row.Value(field) is { Length: 1 or 2 } part
            && part.All(char.IsDigit);
        return records.TrueForAll(row => row.Text.IndexOf(", "u8) >= 0)
            || Enumerable.Range(1, guess.Header.Width).Any(field => records.TrueForAll(row => IsCents(row, field)));
    }
}
