using DataCleaner.Reading;

namespace DataCleaner.Tables;

/// <summary>The reading options that the user gave. Whatever is left out is detected.</summary>
public sealed record ReadOptions
{
    public string? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public Quoting? Quoting { get; init; }

    public IReadOnlyList<string>? Header { get; init; }

    public bool NoHeader { get; init; }

    public int? HeaderLine { get; init; }

    /// <summary>How many rows the header has.</summary>
    public int? HeaderRowCount { get; init; }

    public string? Entry { get; init; }

    /// <summary>A field of a sheet that the caller does not use, so its formulas need no stored results.</summary>
    internal string? UnusedField { get; init; }

    /// <summary>Lines that start with this text are skipped.</summary>
    public string? Comment { get; init; }

    /// <summary>How many records to skip at the end.</summary>
    public int SkipLast { get; init; }

    /// <summary>
    /// Set by commands that work on characters, which can handle a web page or JSON as well as a table.
    /// </summary>
    public bool TakesAnyText { get; init; }

    public JsonReading Json { get; init; }

    /// <summary>Whether a line holds the header, even if <see cref="Header"/> replaces its names.</summary>
    internal bool HasHeader => !NoHeader && (Header is null || HeaderLine is not null || HeaderRowCount is not null);

    internal bool HasTallHeader => HasHeader && HeaderRowCount > 1;

    /// <summary>Whether the place of the header is left to detection.</summary>
    internal bool SeeksHeader => HasHeader && HeaderLine is null;

    /// <summary>Whether an archive declares the dialect, so that nothing is guessed from the text.</summary>
    internal bool IsDeclared { get; init; }

    /// <inheritdoc cref="Dialect.RecordEnd"/>
    internal byte[]? RecordEnd { get; init; }

    /// <summary>Lines above the records of a table with no header, as a Darwin Core Archive declares them.</summary>
    internal int SkippedLines { get; init; }

    /// <summary>Whether <see cref="Header"/> may name only the first of the fields.</summary>
    internal bool HeaderIsPartial { get; init; }

    internal byte Quote { get; init; } = (byte)'"';

    internal ReadTuning Tuning { get; init; } = ReadTuning.Default;
}

/// <summary>How a file that holds JSON is read.</summary>
public enum JsonReading
{
    Table,

    /// <summary>As a table if it is one, and otherwise as text.</summary>
    TableOrText,

    /// <summary>For a fix that copies every byte which it does not change.</summary>
    Text,
}

/// <summary>
/// How the work is divided. These settings must never change a result, and the tests vary them to check that.
/// </summary>
internal sealed record ReadTuning(int BlockSize, int Threads, bool UsesVectors, int RecordLimit)
{
    // A block with its spare bytes fills a pooled 512 KiB array, and stays in one core's cache while it is read and
    // checked.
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
