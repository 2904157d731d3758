using DataCleaner.Tables;

namespace DataCleaner.Checks.Findings;

/// <summary>The user's reading options, as a command repeats them.</summary>
internal static class ReadingArguments
{
    public static string Of(ReadOptions options) =>
        string.Concat(
            options.Delimiter is null
                ? ""
                : " -Delimiter " + CommandText.Argument(Delimiters.NameOf(options.Delimiter)),
            options.Encoding is null ? "" : " -Encoding " + CommandText.Argument(options.Encoding.WebName),
            options.Quoting is null ? "" : " -Quoting " + options.Quoting,
            options.Header is null ? "" : " -Header " + CommandText.List(options.Header),
            options.NoHeader ? " -NoHeader" : "",
            options.HeaderLine is null ? "" : " -HeaderLine " + options.HeaderLine,
            options.HeaderRowCount is null ? "" : " -HeaderRowCount " + options.HeaderRowCount,
            options.Comment is null ? "" : " -Comment " + CommandText.Quote(options.Comment),
            options.SkipLast == 0 ? "" : " -SkipLast " + options.SkipLast,
            options.Entry is null ? "" : " -Entry " + CommandText.Quote(options.Entry)
        );
}
