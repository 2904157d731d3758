using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// One way to read the sample, starting at one of its lines. A recogniser may replace it with a better one.
/// </summary>
internal sealed record Guess(Sample Sample, DelimiterTrial Trial, SampleLine From)
{
    public Dialect Dialect { get; init; } = Trial.Dialect;

    public bool SkipsTitles { get; init; } = Trial.HeaderIndex > 0;

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public ReadOptions Options => Sample.Options;

    public bool IsEmpty => Trial.Rows.Count == 0;

    /// <summary>In a table with no header, the first record.</summary>
    public SampleRow Header => Trial.Rows[Trial.HeaderIndex];

    /// <summary>Counted from the start of the sample.</summary>
    public int LinesAboveHeader => From.Lines + (Options.SeeksHeader && !IsEmpty ? Header.LinesAbove : 0);

    /// <summary>
    /// The rows below <see cref="Header"/>, except for a last one that the end of the sample may have cut off.
    /// </summary>
    public List<SampleRow> Records
    {
        get
        {
            int count = Trial.Rows.Count - Trial.HeaderIndex - 1;
            return count <= 0 ? [] : Trial.Rows.GetRange(Trial.HeaderIndex + 1, count - (Sample.IsWholeFile ? 0 : 1));
        }
    }

    /// <summary>The same lines, under the same header, in another dialect.</summary>
    public Guess ReadAs(Dialect dialect)
    {
        SampleLine from = Options.SeeksHeader
            ? new(LinesAboveHeader, From.Start + Header.Batch.Rows[Header.Index].LineStart, 0)
            : From;
        return Sample.ReadAs(dialect, from, startsWithHeader: true) with
        {
            SkipsTitles = SkipsTitles,
            Warnings = Warnings,
        };
    }
}
