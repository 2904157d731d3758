namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>The rough form of a value, which is used to distinguish a field's name from its values.</summary>
internal static class ValuePattern
{
    public const string Missing = "",
        Word = "a",
        Number = "9";

    private const int InspectedRecords = 50;
    private const double Most = 0.8;

    private static readonly HashSet<string> Placeholders = new(
        ["", "NA", "N/A", "#N/A", "NaN", "null", @"\N", "none", "nil", "unknown", "missing", "-", "--", "?", "."],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>One of the constants, or for a date or a code its outline, such as <c>9-9-9</c>.</summary>
    public static string Of(string value)
    {
        value = value.Trim();
        if (Placeholders.Contains(value))
            return Missing;
        int digits = value.Count(char.IsDigit);
        if (digits > 0 && IsNumber(value))
            return Number;
        if (digits < 2 || digits * 3 < value.Length)
            return Word;
        var outline = new StringBuilder();
        foreach (char character in value)
        {
            char next =
                char.IsDigit(character) ? '9'
                : char.IsLetter(character) ? 'a'
                : character;
            if (outline.Length == 0 || outline[^1] != next)
                outline.Append(next);
        }
        return outline.ToString();
    }

    /// <summary>The pattern that most values of a field have; <see cref="Word"/> if they are mixed.</summary>
    public static string Of(IEnumerable<SampleRow> records, int field)
    {
        string[] patterns =
        [
            .. records.Take(InspectedRecords).Select(row => Of(row.Value(field))).Where(pattern => pattern != Missing),
        ];
        return patterns.Length == 0
            ? Missing
            : Array.Find(patterns, one => patterns.Count(other => other == one) >= Most * patterns.Length) ?? Word;
    }

    public static bool HasDigits(string pattern) => pattern is not (Missing or Word);

    private static bool IsNumber(string value)
    {
        string bare = value.Trim('+', '-', '−', '(', ')', '$', '€', '£', '¥', '%', ' ');
        return bare.All(character => char.IsDigit(character) || character is '.' or ',' or '\'')
            ? bare.Count(character => character == '.') < 2 || bare.Contains(",")
            : double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
    }
}
