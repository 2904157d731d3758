using System.Text;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Reading;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>The options that say how a file is read.</summary>
internal interface IReadingParameters
{
    [Parameter]
    [ArgumentCompleter(typeof(DelimiterCompleter))]
    string? Delimiter { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    Encoding? Encoding { get; set; }

    [Parameter]
    Quoting Quoting { get; set; }

    [Parameter]
    [ValidateNotNull]
    string[]? Header { get; set; }

    [Parameter]
    SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    int HeaderLine { get; set; }

    [Parameter]
    [ValidateRange(1, 100)]
    int HeaderRowCount { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    string? Comment { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    int SkipLast { get; set; }

    [Parameter]
    [Alias("Sheet")]
    [ValidateNotNullOrEmpty]
    string? Entry { get; set; }
}

internal static class ReadingParameters
{
    /// <param name="hasQuoting">Whether -Quoting was given, which its value alone does not show.</param>
    public static ReadOptions ToReadOptions(this IReadingParameters given, bool hasQuoting)
    {
        if (given.HeaderLine > 0 && given.NoHeader)
            throw Errors.Conflict("-HeaderLine", "-NoHeader");
        if (given.HeaderRowCount > 0 && given.NoHeader)
            throw Errors.Conflict("-HeaderRowCount", "-NoHeader");
        if (given.Comment?.IndexOfAny(['\r', '\n']) >= 0)
            throw new TableException(ErrorId.InvalidOption, "-Comment is the text that starts a comment line, so it cannot contain a line break.");
        string? delimiter = given.Delimiter is null ? null : Delimiters.ParseForReading(given.Delimiter);
        if ((given.Quoting, delimiter) is (Quoting.Single, ['\'', ..]) or (Quoting.Backslash, ['\\', ..]))
            throw Errors.Conflict($"-Delimiter {given.Delimiter}", $"-Quoting {given.Quoting}");
        return new ReadOptions
        {
            Delimiter = delimiter,
            Encoding = given.Encoding,
            Quoting = hasQuoting ? given.Quoting : null,
            Header = given.Header is null ? null : Array.ConvertAll(given.Header, name => name ?? ""),
            NoHeader = given.NoHeader,
            HeaderLine = given.HeaderLine > 0 ? given.HeaderLine : null,
            HeaderRowCount = given.HeaderRowCount > 0 ? given.HeaderRowCount : null,
            Comment = given.Comment,
            SkipLast = given.SkipLast,
            Entry = given.Entry,
        };
    }
}
