using DataCleaner.Formats.Delimited.Detection.Conventions;
using DataCleaner.Formats.Encodings;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// The dialect of a file and the place of its header, with a warning for each guess that could be wrong.
/// </summary>
internal sealed record Layout(Dialect Dialect, int LinesAboveHeader, int? LikelierHeaderLine, List<string> Warnings)
{
    /// <summary>If the layout is given and not detected: enough bytes to hold the lines above the header.</summary>
    public int HeadLength { get; init; }

    /// <summary>Why the file may have been misread, which the audit reports too.</summary>
    public Doubt? Doubt { get; init; }

    public static Layout Detect(TextSource source, ReadOptions options, string fileName, string tableName)
    {
        Dialect dialect = GivenDialect(options, fileName);
        if (Shapes.WithoutLines(source.Unused.Span, dialect, options) is { } lineless)
            return new Layout(lineless, options.HeaderLine - 1 ?? options.SkippedLines, null, []);

        while (source.Unused.Span.IndexOfAny((byte)'\r', (byte)'\n') < 0 && source.TryReadFurther())
        {
            // The kind of line ending cannot be detected until the sample has one.
        }
        bool loneCrEndsLines = options.RecordEnd is null && LineEndDetector.LoneCrEndsLines(source.Unused.Span);
        dialect = dialect with
        {
            LoneCrEndsLines = loneCrEndsLines,
            RecordEnd = options.RecordEnd is [(byte)'\n'] ? null : options.RecordEnd,
        };

        // The header of a log is one of its comments.
        bool mayBeLog = dialect.Comment is not null && LogDirectives.MayStart(source.Unused.Span);
        Preamble preamble = Preamble.Find(
            source,
            options,
            mayBeLog ? null : dialect.Comment,
            loneCrEndsLines,
            tableName
        );
        using var sample = new Sample(source, preamble, dialect, options, tableName);
        Guess guess = Shapes.Recognise(sample);

        List<string> warnings = [.. guess.Warnings];
        int linesAbove = preamble.Lines + guess.LinesAboveHeader;
        if (guess.SkipsTitles)
        {
            warnings.Add(
                $"The header of {tableName} was taken from line {linesAbove + 1}, under what looks like a title. "
                    + $"If line {preamble.Lines + 1} is the header, give -HeaderLine {preamble.Lines + 1}."
                    + (
                        options.HeaderRowCount is null && UpperHeaderRows.IsAbove(guess)
                            ? $" If lines {linesAbove} and {linesAbove + 1} are a header of two rows, give -HeaderRowCount 2."
                            : ""
                    )
            );
        }
        Doubt? doubt = Shapes.FindDoubt(guess, linesAbove + 1);
        if (doubt is not null)
            warnings = [.. doubt.ReplacesWarnings ? [] : warnings, doubt.About(tableName)];
        int? likelierLine = preamble.Lines + guess.From.Lines + guess.Trial.LinesAboveLikelierHeader + 1;
        return new Layout(guess.Dialect, linesAbove, likelierLine, warnings) { Doubt = doubt };
    }

    /// <summary>The dialect that the options specify, with defaults for everything else.</summary>
    public static Dialect GivenDialect(ReadOptions options, string fileName) =>
        new(options.Delimiter ?? Delimiters.ForFileName(fileName))
        {
            Quote = options.Quote,

            // As in AWK, quotes do not hold words together unless the user says so.
            Quoting = options.Quoting ?? (options.Delimiter == Delimiters.Whitespace ? Quoting.None : Quoting.Auto),
            Comment = options.Comment is null ? null : Utf8Text.Encode(options.Comment),
        };
}
