using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Identity;

/// <summary>Forms of a value that stay the same when the table is repaired, or saved by a spreadsheet.</summary>
internal static class StableText
{
    // From here on, Excel writes a number to CSV as 1.23457E+11.
    private const double LeastRounded = 1e11;
    private const int LongestKeptNumber = 11;

    // Excel has room for nine decimals, so it keeps fewer digits of a number below this.
    private const double LeastPrecise = 0.01;

    // Longer text is neither a number nor a date.
    private const int LongestConverted = 40;

    /// <summary>The value without what the default fixes change: mojibake, invisible characters and extra spaces.</summary>
    public static string Clean(string value)
    {
        while (!IsPlain(value) && WithoutInvisibles(Mojibake.Repair(value)) is var cleaner && cleaner != value)
            value = cleaner;
        return value;
    }

    /// <summary>
    /// What a spreadsheet keeps of a clean value: the first digits of a long number, no leading zeros, and a date without
    /// its notation and seconds. Different values can share this form, so see <see cref="ShapeOf"/>.
    /// </summary>
    public static string Loose(string clean)
    {
        if (IsShortWholeNumber(clean))
            return clean;
        string value = clean is ['\'', _, ..] ? clean[1..] : clean;
        if (value.Equals("true", StringComparison.OrdinalIgnoreCase))
            return "TRUE";
        if (value.Equals("false", StringComparison.OrdinalIgnoreCase))
            return "FALSE";
        if (value.Length > LongestConverted || value.AsSpan().IndexOfAny("0123456789".AsSpan()) < 0)
            return value;
        if (NumberIn(value) is { } number)
        {
            string format = Math.Abs(number) is >= LeastPrecise and < LeastRounded ? "0.#######E+00" : "0.#####E+00";
            return number == Math.Floor(number) && Math.Abs(number) < LeastRounded
                ? ((long)number).ToString(CultureInfo.InvariantCulture)
                : number.ToString(format, CultureInfo.InvariantCulture);
        }
        return DateScanner.TryRead(Utf8Text.Encode(value), DateWords.European, out WrittenDate date)
            ? FormattableString.Invariant(
                $"{date.Year % 100}/{Math.Min(date.Month, date.Day)}/{Math.Max(date.Month, date.Day)} @{date.TimeTicks / TimeSpan.TicksPerMinute}"
            )
            : value;
    }

    /// <summary>
    /// The value with a 9 for each digit. A spreadsheet that changes a value changes its shape too, so two values of
    /// one shape are different values, even if their loose forms are equal.
    /// </summary>
    public static string ShapeOf(string clean)
    {
        char[] shape = clean.ToCharArray();
        for (int at = 0; at < shape.Length; at++)
            shape[at] = shape[at] is >= '0' and <= '9' ? '9' : shape[at];
        return new string(shape);
    }

    /// <summary>Whether a spreadsheet loses nothing of the value but leading zeros.</summary>
    public static bool SurvivesSpreadsheet(string clean)
    {
        string loose = Loose(clean);
        bool isDayAndMonth = ShapeOf(clean).Replace('/', '-') is "9-9" or "9-99" or "99-9" or "99-99";
        return !isDayAndMonth && (loose == clean || loose.TrimStart('0') == clean.TrimStart('0'));
    }

    private static bool IsShortWholeNumber(string value)
    {
        foreach (char character in value)
        {
            if (character is < '0' or > '9')
                return false;
        }
        return value is [not '0', ..] and { Length: <= LongestKeptNumber };
    }

    private static double? NumberIn(string value) =>
        double.TryParse(value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && !double.IsInfinity(number)
            ? number
            : null;

    private static bool IsPlain(string value)
    {
        char before = ' ';
        foreach (char character in value)
        {
            if (character is < ' ' or > '~' || (character == ' ' && before == ' '))
                return false;
            before = character;
        }
        return before != ' ' || value.Length == 0;
    }

    private static string WithoutInvisibles(string value)
    {
        var visible = new StringBuilder(value.Length);
        bool needsSpace = false;
        for (int index = 0; index < value.Length;)
        {
            int start = index,
                codePoint = Utf8Text.Next(value, ref index);
            if (codePoint == TerminalEscapes.Escape)
            {
                index = TerminalEscapes.EndOf(value, start);
            }
            else if (Characters.IsInvisible(codePoint))
            {
                needsSpace |= visible.Length > 0 && Characters.IsWhiteSpace(codePoint);
            }
            else
            {
                visible.Append(needsSpace ? " " : "").Append(value, start, index - start);
                needsSpace = false;
            }
        }
        return visible.ToString();
    }
}
