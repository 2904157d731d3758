namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>The <c>Account;0000</c> lines that banks write above a header, at times padded to its width.</summary>
internal static class LabelLines
{
    private const int MostLabels = 40;

    /// <returns>
    /// The header's index among the trial's rows, or null if the row at <paramref name="first"/> is not a label.
    /// </returns>
    public static int? HeaderUnder(DelimiterTrial trial, int first, int width)
    {
        List<SampleRow> rows = trial.Rows;
        for (int row = first; row < Math.Min(rows.Count - 1, first + MostLabels); row++)
        {
            if (row > first && IsHeader(rows[row], width) && LooksLikeHeader(trial, first, row))
                return row;
            if (!IsLabel(rows[row], width))
                break;
        }
        return null;
    }

    private static bool IsLabel(SampleRow row, int width)
    {
        int filled = row.FilledCount(width);
        bool hasPair = row.Value(0).Length > 0 && row.Value(1).Length > 0 && !row.IsNumberOrDate(0);
        return filled < 2 || (hasPair && (filled == 2 || filled * 2 <= width || row.Width < width - 1));
    }

    /// <summary>Distinct words, for every field but perhaps the last.</summary>
    private static bool IsHeader(SampleRow row, int width)
    {
        string[] names = [.. row.Values().Where(value => value.Trim().Length > 0)];
        return Math.Abs(row.Width - width) <= (row.EndsWithDelimiter || width > 3 ? 1 : 0)
            && names.Length >= Math.Max(Math.Min(width, 3), row.Width - 1)
            && names.Distinct().Count() * 4 > names.Length * 3
            && !Enumerable.Range(0, row.Width).Any(row.IsNumberOrDate);
    }

    /// <summary>
    /// Distinguishes label lines from a header with too few names whose first record happens to have no number.
    /// </summary>
    private static bool LooksLikeHeader(DelimiterTrial trial, int first, int header)
    {
        List<SampleRow> rows = trial.Rows;
        SampleRow top = rows[first];
        int width = rows[header].Width;
        bool followsGap = rows[header].FollowsEmptyLine || rows[header - 1].FilledCount(1) == 0,
            isNarrow = top.Width < width,
            isValue = top.Value(1).Count(char.IsDigit) > 1 || top.Value(0).EndsWith(":", StringComparison.Ordinal);
        if (!trial.NamesNumbers(header))
            return isNarrow && (followsGap || isValue);
        if (width == 2)
            return isValue && (followsGap || ValuePattern.HasDigits(ValuePattern.Of(rows.Skip(header + 1), 0)));
        return followsGap || isValue || header - first > 1 || top.Width < width - 1;
    }
}
