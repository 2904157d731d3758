using DataCleaner.Reading;

namespace DataCleaner.Formats.Common;

/// <summary>How a new table is written.</summary>
public sealed record ExportOptions
{
    /// <summary>By default, the usual one for the destination's extension.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Its preamble, if it has one, is written. By default UTF-8 with none.</summary>
    public Encoding? Encoding { get; init; }

    public LineEnding? LineEnding { get; init; }

    public bool QuoteAll { get; init; }

    public bool NoHeader { get; init; }

    public bool ForExcel { get; init; }

    /// <summary>The name of the sheet, in a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether piped dates were given a format, which a file with dates of its own must not undo.</summary>
    public bool KeepsDateText { get; init; }

    /// <summary>Whether a file is rewritten as a new plain table, instead of keeping its own dialect.</summary>
    public bool Converts { get; init; }
}
