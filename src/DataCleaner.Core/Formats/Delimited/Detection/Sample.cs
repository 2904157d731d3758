using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>A line of the sample: the lines above it, and where its text starts and ends.</summary>
internal readonly record struct SampleLine(int Lines, int Start, int End);

/// <summary>The start of a file, below its preamble. Detection tries several ways to read it.</summary>
internal sealed class Sample : IDisposable
{
    private const int SampleBytes = 256 << 10,
        SampleLines = 4000,
        FewestLines = 20;
    private const double NearTie = 0.005;

    private readonly ReadOnlyMemory<byte> _text;
    private readonly List<DelimiterTrial> _trials = [];

    public Sample(TextSource source, Preamble preamble, Dialect dialect, ReadOptions options, string tableName)
    {
        source.ReadAhead((long)preamble.Length + SampleBytes);
        int length = WholeLines(source.Unused.Span[preamble.Length..], dialect.LoneCrEndsLines).Length;
        _text = source.Unused.Bytes.AsMemory(preamble.Length, length);
        TableName = tableName;
        IsWholeFile = source.IsFinished && preamble.Length + length == source.Unused.Length;
        GivenDelimiter = options.Delimiter ?? preamble.DeclaredDelimiter;
        Dialect = GivenDelimiter is null ? dialect : dialect with { Delimiter = GivenDelimiter };
        Options = options;
    }

    public ReadOnlySpan<byte> Text => _text.Span;

    public bool IsWholeFile { get; }

    public string? GivenDelimiter { get; }

    /// <summary>The dialect, as far as it is known before detection.</summary>
    public Dialect Dialect { get; }

    public string TableName { get; }

    public ReadOptions Options { get; }

    public ReadOnlySpan<byte> this[SampleLine line] => Text[line.Start..line.End];

    /// <summary>The line at the start of the sample, or after another; null at its end.</summary>
    public SampleLine? LineAfter(SampleLine? above)
    {
        int start = above is { } line ? line.End + (Text[line.End..].StartsWith("\r\n"u8) ? 2 : 1) : 0;
        if (start >= Text.Length)
            return null;
        ReadOnlySpan<byte> rest = Text[start..];
        int length = Lines.IndexOfBreak(rest, Dialect.LoneCrEndsLines);
        length = length < 0 ? rest.Length : length - (length > 0 && rest[length - 1] == '\r' ? 1 : 0);
        return new SampleLine(above?.Lines + 1 ?? 0, start, start + length);
    }

    /// <summary>Finds the delimiter, unless it is given, and the header.</summary>
    /// <param name="startsWithHeader">If true, the line at <paramref name="from"/> is never treated as a title.</param>
    public Guess Read(
        Dialect dialect,
        SampleLine from = default,
        IReadOnlyList<string>? delimiters = null,
        bool startsWithHeader = false
    )
    {
        if (GivenDelimiter is not null)
            return ReadAs(dialect, from, startsWithHeader);
        var trials = new List<DelimiterTrial>();
        foreach (string delimiter in delimiters ?? Delimiters.Detectable)
        {
            Dialect candidate = dialect with { Delimiter = delimiter };
            if (Text[from.Start..].IndexOf(candidate.DelimiterBytes[0]) >= 0)
                trials.Add(Try(candidate, from, startsWithHeader, isGiven: false));
        }
        var warnings = new List<string>();
        DelimiterTrial best =
            Choose(trials, dialect.Delimiter, warnings)
            ?? Try(dialect with { Splits = false }, from, startsWithHeader, isGiven: false);
        return new Guess(this, best, from) { Warnings = warnings };
    }

    /// <summary>Reads in exactly this dialect.</summary>
    public Guess ReadAs(Dialect dialect, SampleLine from, bool startsWithHeader) =>
        new(this, Try(dialect, from, startsWithHeader, isGiven: true), from);

    public void Dispose()
    {
        foreach (DelimiterTrial trial in _trials)
            trial.Dispose();
    }

    private DelimiterTrial Try(Dialect dialect, SampleLine from, bool startsWithHeader, bool isGiven)
    {
        ReadOptions options = startsWithHeader && Options.SeeksHeader ? Options with { HeaderLine = 1 } : Options;
        _trials.Add(new(Text[from.Start..], dialect, options, isGiven, IsWholeFile ? Options.SkipLast : 0));
        return _trials[^1];
    }

    /// <returns>Null for a table of one field.</returns>
    private DelimiterTrial? Choose(List<DelimiterTrial> trials, string usual, List<string> warnings)
    {
        int? expectedWidth = Options.HeaderIsPartial ? null : Options.Header?.Count;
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
                $"{TableName} was split at each {Delimiters.NameOf(best!.Delimiter).ToLowerInvariant()}, "
                    + "but another delimiter fits as well. "
                    + $"If the fields look wrong, give -Delimiter {Delimiters.NameOf(second.Delimiter)}."
            );
        }
        else if (best is null && Options.HasHeader && trials.Find(trial => trial.SplitsOnlyTheBody) is { } even)
        {
            string name = Delimiters.NameOf(even.Delimiter);
            warnings.Add(
                $"{TableName} was read as one field, because its header has no {name.ToLowerInvariant()}. "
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
            int next = Lines.IndexOfBreak(text[length..], loneCrEndsLines);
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
