using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.MissingData;

/// <summary>
/// What people type when a form will not accept an empty field. These may also be real, so no fix empties them.
/// </summary>
internal static class DummyValues
{
    // In a shorter list, "None" and "Unknown" are ordinary answers.
    private const int LongestList = 30,
        FewestDigits = 5;

    // A commoner word is one of the field's categories.
    private const double MostShare = 0.02;

    private static readonly string[] Fillers = (
        "none|unknown|not applicable|tbd|tba|xxx|xxxx|xxxxx|asdf|asdfg|qwerty|dummy|test test|no name|no address"
        + "|unknown name|unknown address|see above|same as above|ditto"
    ).Split('|');

    private static readonly string[] Mailboxes = "none no noemail nomail na test unknown nobody null xxx".Split(' ');

    private static readonly Claim Dummy = new(Evidence.Possible, "It looks like a filler that was typed in place of a real value");

    /// <summary>Each filler is looked up in the field, so a field without any costs nothing more.</summary>
    public static ValueJudge? LearnWords(Column column)
    {
        if (column is not { Type: FieldType.Text, Distinct: > LongestList, IsFreeText: false })
            return null;

        HashSet<string> found =
        [
            .. Fillers
                .SelectMany(CasesOf)
                .Where(text => column.CountOf(text) is > 0 and var count && count <= Math.Max(1, MostShare * column.Real)),
        ];
        int longest = found.Select(text => text.Length).DefaultIfEmpty().Max();
        return longest == 0 ? null : (in value) => value.Length <= longest && found.Contains(value.ToString()) ? Dummy : null;
    }

    public static ValueJudge? LearnContacts(Column column)
    {
        if (!column.IsComplete)
            return null;

        if (FieldNames.HasWord(column.Name, "email", "mail"))
            return (in value) => value.Span.IndexOf((byte)'@') is > 0 and < 8 && Mailboxes.Contains(value.ToString().Split('@')[0].ToLowerInvariant()) ? Dummy : null;

        // Postcodes such as 22222 and 12345 exist.
        bool isPhone = FieldNames.HasWord(column.Name, "phone", "telephone", "tel", "fax"),
            isPostcode = FieldNames.HasWord(column.Name, "zip", "zipcode", "postcode", "postal");
        return isPhone || isPostcode ? (in value) => IsDummyNumber(value.Span, isPhone) ? Dummy : null : null;
    }

    private static IEnumerable<string> CasesOf(string text) =>
        [text, text.ToUpperInvariant(), char.ToUpperInvariant(text[0]) + text[1..], CultureInfo.InvariantCulture.TextInfo.ToTitleCase(text)];

    /// <summary>Only nines; or, in a phone number, any one digit repeated, or 1234567890.</summary>
    private static bool IsDummyNumber(ReadOnlySpan<byte> text, bool isPhone)
    {
        (int count, int first, bool repeats, bool ascends) = (0, 0, true, isPhone);
        foreach (byte character in text)
        {
            if (character is < (byte)'0' or > (byte)'9')
                continue;

            int digit = character - '0';
            first = count++ == 0 ? digit : first;
            repeats &= digit == (isPhone ? first : 9);
            ascends &= digit == count % 10;
            if (!repeats && !ascends)
                return false;
        }
        return count >= FewestDigits;
    }
}
