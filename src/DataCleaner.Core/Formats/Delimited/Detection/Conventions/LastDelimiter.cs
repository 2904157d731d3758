using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>A delimiter at the end of each record, or of the header alone.</summary>
internal static class LastDelimiter
{
    private const double Most = 0.8;

    public static Guess? Recognise(Guess guess)
    {
        if (guess.Dialect.IsFramed || guess.Dialect.SplitsAtBlanks || !guess.Dialect.Splits)
            return null;
        List<SampleRow> records = guess.Options.HasHeader ? guess.Records : [guess.Header, .. guess.Records];
        int width = guess.Options.Header?.Count ?? guess.Header.Width;

        // The last record is ignored, because it may be a footer.
        bool IsUsual(Func<SampleRow, bool> holds) =>
            records.Count(holds) is > 0 and int count
            && count >= Most * (records.Count - (records.Count > 2 && !holds(records[^1]) ? 1 : 0));

        bool headerHasOne = guess.Options.HasHeader && guess.Header.EndsWithDelimiter;
        if (IsUsual(row => row.Width == width + 1 && row.EndsWithDelimiter))
            return Ending(guess, headerHasOne && guess.Header.Width > width);
        bool fillsLastField = records.Exists(row => row.Width >= guess.Header.Width && !row.EndsWithDelimiter);
        return headerHasOne && !fillsLastField && IsUsual(row => row.Width == guess.Header.Width - 1)
            ? Ending(guess, inHeader: true)
            : null;
    }

    private static Guess Ending(Guess guess, bool inHeader) =>
        guess with
        {
            Dialect = guess.Dialect with
            {
                EndsWithDelimiter = true,
                HeaderFit = inHeader ? HeaderFit.EndsWithDelimiter : HeaderFit.Exact,
            },
        };
}
