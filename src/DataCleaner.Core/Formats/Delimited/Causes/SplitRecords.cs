namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>Finds records that were split into several short lines by a line break in a value.</summary>
internal static class SplitRecords
{
    /// <summary>
    /// The groups of lines that each join into exactly one record. A line that could belong to either of two groups is
    /// left out.
    /// </summary>
    /// <param name="widths">
    /// The field counts of a run of adjacent short lines, with no other line but empty ones between.
    /// </param>
    public static List<(int First, int Count)> Find(IReadOnlyList<int> widths, int expected)
    {
        List<(int First, int Count)> forward = FromStart(widths, expected);
        if (forward.Sum(record => record.Count) == widths.Count)
            return forward;
        List<(int First, int Count)> backward = FromStart([.. widths.Reverse()], expected)
            .ConvertAll(record => (widths.Count - record.First - record.Count, record.Count));
        backward.Reverse();
        return backward.Sum(record => record.Count) == widths.Count ? backward : [.. forward.Intersect(backward)];
    }

    /// <summary>
    /// Used when a run is too long to keep in memory: each line joins the first record that it can complete.
    /// </summary>
    public static List<(int First, int Count)> FromStart(IReadOnlyList<int> widths, int expected)
    {
        var records = new List<(int, int)>();
        for (int first = 0, last = 0, delimiters = 0; last < widths.Count; last++)
        {
            for (delimiters += widths[last] - 1; delimiters >= expected; first++)
                delimiters -= widths[first] - 1;
            if (delimiters < expected - 1)
                continue;
            records.Add((first, last - first + 1));
            (first, delimiters) = (last + 1, 0);
        }
        return records;
    }
}
