using DataCleaner.Reading;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises values in <c>'single quotes'</c>. They are quotes, and not apostrophes, if every cell of the header has
/// them.
/// </summary>
internal static class SingleQuotes
{
    public static Guess? Recognise(Guess guess)
    {
        Dialect dialect = guess.Dialect with { Quoting = Quoting.Single, Splits = true };
        Guess quoted = guess.Sample.Read(dialect, guess.From, [.. Delimiters.Detectable.Union([dialect.Delimiter])]);
        if (quoted.IsEmpty || !quoted.Header.IsAllQuoted || quoted.Trial.Agreement < DoubleQuotedAgreement(guess))
            return null;

        // One cell proves little: a list may start with a name such as 'Ohana'.
        return
            quoted.Header.Width > 1
            || quoted.Records.TrueForAll(record => record.IsAllQuoted || record.StartsWithDigit(0))
            ? quoted with
            {
                SkipsTitles = quoted.SkipsTitles || (guess.SkipsTitles && quoted.LinesAboveHeader > 0),
            }
            : null;
    }

    /// <summary>
    /// How consistent the records' field counts are when read with double quotes, if the file has any.
    /// </summary>
    private static double DoubleQuotedAgreement(Guess guess) =>
        guess.Records.Exists(record => Enumerable.Range(0, record.Width).Any(record.IsQuoted))
            ? guess.Trial.Agreement
            : 0;
}
