using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises a first line that looks like the records below it. Names that are years or steps of a scale do not count.
/// </summary>
internal static class MissingHeader
{
    private const int InspectedFields = 64,
        InspectedRecords = 50;

    public static Doubt? Find(Guess guess, int headerLine)
    {
        List<SampleRow> records = guess.Records;
        var numbers = new List<int>();
        bool hasOtherValue = false;
        for (int field = 0; field < Math.Min(guess.Header.Width, InspectedFields); field++)
        {
            string name = guess.Header.Value(field),
                pattern = ValuePattern.Of(name),
                below = ValuePattern.Of(records, field);
            if (pattern == ValuePattern.Missing || !ValuePattern.HasDigits(below))
                continue;
            if (pattern != below)
                return null;
            if (pattern != ValuePattern.Number)
                hasOtherValue = true;
            else if (!IsYear(name) || HoldsYears(records, field))
                numbers.Add(field);
        }
        if (!hasOtherValue && (numbers.Count == 0 || IsScale(guess, numbers)))
            return null;

        string options =
            guess.LinesAboveHeader == 0 ? "-NoHeader"
            : guess.Sample.Text is [(byte)'#', ..] ? "-NoHeader -Comment '#'"
            : $"-HeaderLine {headerLine - 1} -Header with the names";
        return new Doubt(
            headerLine,
            $"may have no header: line {headerLine}, which was read as the field names, looks like a record. "
                + $"If it is one, give {options}; if not, -HeaderLine {headerLine}."
        )
        {
            ReplacesWarnings = guess.SkipsTitles,
        };
    }

    private static bool HoldsYears(List<SampleRow> records, int field) =>
        records.Count > 2 && records.Take(InspectedRecords).All(row => IsYear(row.Value(field)));

    private static bool IsYear(string value) =>
        value.Length == 4
        && int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int year)
        && year is >= 1700 and <= 2199;

    /// <summary>
    /// Whether the numbers are 1, 2, 3 and so on, or increase from left to right while those of the records do not.
    /// </summary>
    private static bool IsScale(Guess guess, List<int> fields)
    {
        double[] NumbersIn(SampleRow row) =>
            [
                .. fields.Select(field =>
                    double.TryParse(
                        row.Value(field).TrimEnd('%'),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out double number
                    )
                        ? number
                        : double.NaN
                ),
            ];
        static bool Rises(double[] numbers) =>
            numbers.Zip(numbers.Skip(1), (left, right) => left < right).All(yes => yes);

        double[] names = NumbersIn(guess.Header);
        bool counts =
            names is [0 or 1, _, ..] && names.Select((name, index) => name - index).All(name => name == names[0]);
        if (counts && (names[0] == 0 || fields[0] > 0))
            return true;
        SampleRow[] records = [.. guess.Records.Take(InspectedRecords)];
        return (counts || (names.Length > 2 && Rises(names)))
            && records.Count(row => Rises(NumbersIn(row))) * 2 < records.Length;
    }
}
