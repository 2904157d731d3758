namespace DataCleaner.Reading;

public enum Quoting
{
    Auto,
    Rfc4180,
    None,
}

public enum LineEnding
{
    LF,
    CRLF,
    CR,
}

/// <summary>What the user said about a file. Whatever is left out is detected.</summary>
public sealed record ReadOptions
{
    public string? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public Quoting? Quoting { get; init; }

    public IReadOnlyList<string>? Header { get; init; }

    public bool NoHeader { get; init; }

    public int? HeaderLine { get; init; }

    public string? Entry { get; init; }

    internal bool HasHeader => !NoHeader && Header is null;

    /// <summary>Lines above the records of a table with no header, as a Darwin Core Archive declares them.</summary>
    internal int SkippedLines { get; init; }

    /// <summary>Whether <see cref="Header"/> may name only the first of the fields.</summary>
    internal bool HeaderIsPartial { get; init; }

    internal byte Quote { get; init; } = (byte)'"';

    internal ReadTuning Tuning { get; init; } = ReadTuning.Default;
}

/// <summary>How the work is cut up. None of it may change a result, and the tests vary it to show that.</summary>
internal sealed record ReadTuning(int BlockSize, int Threads, bool UsesVectors, int RecordLimit)
{
    // A block with its slack fills a pooled 512 KiB array, and stays in a core's own cache from read to check.
    public static ReadTuning Default { get; } =
        new((512 << 10) - 1024, Environment.ProcessorCount, true, Limits.RecordBytes);
}

internal static class Limits
{
    public const int RecordBytes = 64 << 20;
    public const int Fields = 100_000;
    public const int LinesAboveHeader = 1_000_000;
    public const int InvalidBytesInRecord = 2_000_000;
    public const int SampleBytes = 1 << 20;
}
