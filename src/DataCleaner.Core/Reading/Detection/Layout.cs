namespace DataCleaner.Reading;

/// <summary>The dialect of a file and the place of its header, with a warning for each guess that could be wrong.</summary>
internal sealed record Layout(Dialect Dialect, int LinesAboveHeader, int? LikelierHeaderLine, List<string> Warnings)
{
    private const int SampleBytes = 256 << 10,
        SampleLines = 4000,
        FewestLines = 20;
    private const double NearTie = 0.005;

    /// <summary>For a layout that is known rather than detected: bytes enough to hold the lines above the header.</summary>
    public int HeadLength { get; init; }

    public static Layout Detect(TextSource source, ReadOptions options, string fileName, string tableName)
    {
        while (source.Unused.Span.IndexOfAny((byte)'\r', (byte)'\n') < 0 && source.TryReadFurther())
        {
            // Line endings cannot be judged before there is one.
        }
        bool loneCrEndsLines = LineEndDetector.LoneCrEndsLines(source.Unused.Span);
        Preamble preamble = Preamble.Find(source, options, loneCrEndsLines, tableName);
        source.ReadAhead((long)preamble.Length + SampleBytes);
        ReadOnlySpan<byte> sample = WholeLines(source.Unused.Span[preamble.Length..], loneCrEndsLines);

        string? given = options.Delimiter ?? preamble.DeclaredDelimiter;
        var dialect = new Dialect(given ?? Delimiters.ForFileName(fileName))
        {
            Quoting = options.Quoting ?? Quoting.Auto,
            Quote = options.Quote,
            LoneCrEndsLines = loneCrEndsLines,
        };
        var trials = new List<DelimiterTrial>();
        foreach (string delimiter in given is null ? Delimiters.Detectable : [given])
        {
            if (given is not null || sample.IndexOf((byte)delimiter[0]) >= 0)
            {
                trials.Add(
                    new DelimiterTrial(sample, dialect with { Delimiter = delimiter }, options, given is not null)
                );
            }
        }

        var warnings = new List<string>();
        DelimiterTrial? best = given is null
            ? Choose(trials, dialect.Delimiter, options, tableName, warnings)
            : trials[0];
        int linesAbove = preamble.Lines + (best?.TitleLines ?? 0);
        if (linesAbove > preamble.Lines)
        {
            warnings.Add(
                $"The header of {tableName} was taken from line {linesAbove + 1}, under what looks like a title. "
                    + $"If line {preamble.Lines + 1} is the header, give -HeaderLine {preamble.Lines + 1}."
            );
        }
        else if (
            options.HasHeader
            && options.HeaderLine is null
            && preamble.Lines + best?.LinesAboveSecondHeader + 1 is { } second
        )
        {
            warnings.Add(
                $"Many names in the header of {tableName} are blank, and line {second} looks like a header too. If it is, give -HeaderLine {second}."
            );
        }
        var layout = new Layout(
            best is null ? dialect with { Splits = false } : dialect with { Delimiter = best.Delimiter },
            linesAbove,
            preamble.Lines + best?.LinesAboveLikelierHeader + 1,
            warnings
        );
        trials.ForEach(trial => trial.Dispose());
        return layout;
    }

    /// <returns>Null for a table of one field.</returns>
    private static DelimiterTrial? Choose(
        List<DelimiterTrial> trials,
        string usual,
        ReadOptions options,
        string tableName,
        List<string> warnings
    )
    {
        int? expectedWidth = options.HeaderIsPartial ? null : options.Header?.Count;
        DelimiterTrial? best = null,
            second = null;
        double bestScore = 0,
            secondScore = 0;
        foreach (DelimiterTrial trial in trials)
        {
            double score = trial.Score(expectedWidth) * (trial.Delimiter == usual ? 1.001 : 1);
            if (trials.Exists(other => trial.Against(other) < 0 || other.Against(trial) > 0))
                score /= 2;
            if (score > bestScore)
                (second, secondScore, best, bestScore) = (best, bestScore, trial, score);
            else if (score > secondScore)
                (second, secondScore) = (trial, score);
        }

        if (second is not null && bestScore - secondScore < NearTie)
        {
            warnings.Add(
                $"{tableName} was split at each {Delimiters.NameOf(best!.Delimiter).ToLowerInvariant()}, but another delimiter fits as well. "
                    + $"If that is the one, give -Delimiter {Delimiters.NameOf(second.Delimiter)}."
            );
        }
        else if (best is null && options.HasHeader && trials.Find(trial => trial.SplitsOnlyTheBody) is { } even)
        {
            string name = Delimiters.NameOf(even.Delimiter);
            warnings.Add(
                $"{tableName} was read as one field, because its header has no {name.ToLowerInvariant()}. "
                    + $"To split the records, give -Delimiter {name}, and -HeaderLine if the first line is a title."
            );
        }
        return best;
    }

    private static ReadOnlySpan<byte> WholeLines(ReadOnlySpan<byte> text, bool loneCrEndsLines)
    {
        int length = 0;
        for (
            int lines = 0;
            lines < SampleLines && length < (lines < FewestLines ? Limits.SampleBytes : SampleBytes);
            lines++
        )
        {
            int next = loneCrEndsLines
                ? text[length..].IndexOfAny((byte)'\r', (byte)'\n')
                : text[length..].IndexOf((byte)'\n');
            if (next < 0 || length + next > 2 * Limits.SampleBytes)
            {
                return text.Length <= Limits.SampleBytes
                    ? text
                    : text[..(lines > 0 ? length : Transcoder.Utf8.FindCut(text[..Limits.SampleBytes]))];
            }

            length += next + 1;
        }
        return text[..length];
    }
}
