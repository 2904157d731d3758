using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises the <c>#</c> lines that instruments write above a header, and distinguishes them from a header or values
/// that start with <c>#</c>.
/// </summary>
internal static class CommentBlock
{
    public static Guess? Recognise(Sample sample)
    {
        if (!sample.Options.SeeksHeader || sample.Options.Comment is not null)
            return null;
        var comments = new List<SampleLine>();
        SampleLine? at = sample.LineAfter(null);
        for (; at is { } line && sample[line] is [] or [(byte)'#', ..]; at = sample.LineAfter(line))
        {
            if (line.End > line.Start)
                comments.Add(line);
        }
        if (comments.Count == 0 || at is not { } next)
            return null;

        Guess below = sample.Read(sample.Dialect, next) with { SkipsTitles = true };
        bool isSpaced = sample[comments[^1]] is [_] or [_, (byte)' ' or (byte)'#', ..];
        if (below.IsEmpty)
            return null;
        if (!below.Dialect.Splits)
            return isSpaced && (comments.Count > 1 || AlignedColumns.Find(below, 1) is not null) ? below : null;

        // A row of names above numbers is the header, whatever is above it.
        bool startsWithData = Enumerable.Range(0, below.Header.Width).Any(below.Header.IsNumberOrDate),
            hasOwnHeader = !startsWithData && below.Trial.NamesNumbers(below.Trial.HeaderIndex);
        bool IsRow(SampleLine line) => DividesAlike(line, below, mayBeProse: startsWithData);
        if (comments.Count == 1 && !isSpaced)
            return hasOwnHeader && !IsRow(comments[0]) ? below : null;
        if (hasOwnHeader || !comments.Exists(IsRow))
            return below;

        // The last comment may be the header, as in VCF. If the first has as many fields, they may all be rows.
        return IsRow(comments[0]) && (comments.Count == 1 || !isSpaced) ? null
            : IsRow(comments[^1]) ? sample.Read(sample.Dialect, comments[^1], null, true) with { SkipsTitles = true }
            : comments.Count(IsRow) == 1 || isSpaced ? below
            : null;
    }

    /// <summary>
    /// Whether the line splits into fields like the table below it, and not just as a sentence with commas would.
    /// </summary>
    private static bool DividesAlike(SampleLine line, Guess below, bool mayBeProse)
    {
        using var batch = new Batch(below.Dialect);
        batch.Text.Append(below.Sample[line]);
        Scanner.Scan(batch, isFinal: true, below.Options.Tuning, startsWithHeader: true);
        var row = new SampleRow(batch, 0);
        return batch.RowCount > 0
            && row.Width == below.Header.Width
            && row.HasSeveralValues()
            && (mayBeProse || !row.ReadsAsProse() || below.Header.ReadsAsProse());
    }
}
