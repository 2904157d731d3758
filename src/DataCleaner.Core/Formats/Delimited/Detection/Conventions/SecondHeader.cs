using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>The questions, choices or units that survey tools and loggers put under the names.</summary>
internal static class SecondHeader
{
    private const int InspectedFields = 200,
        InspectedRecords = 200,
        MostHeaders = 3;

    public static Doubt? Find(Guess guess, int headerLine)
    {
        SampleRow first = guess.Header;
        List<SampleRow> records = guess.Records;
        if (first.Width < 2 || records.Count < 2 || records[0].Width != first.Width)
            return null;
        int LineOf(SampleRow row) => headerLine + row.LinesAbove - first.LinesAbove;
        int second = LineOf(records[0]);
        if (HeadsGroups(first, records[0]))
        {
            return new Doubt(
                second,
                $"has many blank names in its header, and line {second} looks like a header too. "
                    + $"To join the two, give -HeaderRowCount 2. To use only the second, give -HeaderLine {second}."
            )
            {
                IsHeaderRow = true,
            };
        }

        // Qualtrics and Campbell's loggers add a third header row.
        int extra = 1;
        while (extra < MostHeaders && extra < records.Count - 1 && IsMachineRow(records[extra]))
            extra++;
        if (
            !IsFromQualtrics(records[extra - 1])
            && !Describes(first, records[0], records.GetRange(extra, records.Count - extra))
        )
        {
            return null;
        }

        return new Doubt(
            second,
            $"seems to have a second header on line {second}, which was read as a record. "
                + $"To make it part of the field names, give -HeaderRowCount {extra + 1}. To skip it, give "
                + $"-HeaderLine {LineOf(records[extra - 1])}, and add -Header if you do not want "
                + "the names on that line."
        )
        {
            IsHeaderRow = true,
        };
    }

    private static bool HeadsGroups(SampleRow first, SampleRow second) =>
        first.Width > 2
        && first.FilledCount(first.Width) * 3 <= first.Width * 2
        && second.FilledCount(second.Width) == second.Width
        && !Enumerable.Range(0, second.Width).Any(second.IsNumberOrDate);

    private static bool IsFromQualtrics(SampleRow row) =>
        row.Value(0).StartsWith("{\"ImportId\"", StringComparison.Ordinal);

    private static bool IsMachineRow(SampleRow row) =>
        IsFromQualtrics(row)
        || (row.Value(0).Length == 0 && row.Values().Any(value => value is "Avg" or "Smp" or "Tot"));

    private static bool Describes(SampleRow names, SampleRow row, List<SampleRow> records)
    {
        var overNumbers = new List<string>();
        int questions = 0;
        for (int field = 0; field < Math.Min(row.Width, InspectedFields); field++)
        {
            string value = row.Value(field),
                pattern = ValuePattern.Of(value);
            if (pattern == ValuePattern.Missing)
                continue;
            bool IsAlone(Func<string, bool> holds) =>
                holds(value) && !records.Take(InspectedRecords).Any(record => holds(record.Value(field)));
            if (IsAlone(text => text is "Response" or "Open-Ended Response"))
                return true;
            questions += IsAlone(text => text.EndsWith("?", StringComparison.Ordinal)) ? 1 : 0;
            if (!ValuePattern.HasDigits(ValuePattern.Of(records, field)))
                continue;
            if (pattern != ValuePattern.Word)
                return false;
            if (IsAlone(text => text == value))
                overNumbers.Add(value);
        }

        // A single word, or the same word over several fields, may just be a placeholder for missing values.
        bool isLabel = overNumbers is [['(' or '[', ..] or [.., '?']],
            isOnlyUnits =
                overNumbers.Count > 0
                && row.FilledCount(row.Width) == overNumbers.Count
                && row.Value(0).Length == 0
                && records.TrueForAll(record => record.Value(0).Length > 0),
            asks = questions > 0 && questions + overNumbers.Count > 1;
        return !row.Values().SequenceEqual(names.Values())
            && (overNumbers.Distinct().Count() > 1 || isLabel || isOnlyUnits || asks);
    }
}
