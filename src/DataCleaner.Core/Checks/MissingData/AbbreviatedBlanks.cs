using DataCleaner.Columns;
using DataCleaner.Notation;

namespace DataCleaner.Checks.MissingData;

/// <summary>Tells where a placeholder such as <c>S.D.</c> or <c>NVT</c> may be initials or a code.</summary>
internal static class AbbreviatedBlanks
{
    private const int Longest = 8;

    /// <summary>Those that look like real values of a text field, or like initials among names.</summary>
    public static HashSet<string> PlausibleIn(Column column)
    {
        List<string> found =
        [
            .. column.With(Traits.Placeholder).Select(value => value.ToString()).Where(Placeholders.IsAbbreviation),
        ];
        if (found.Count == 0)
            return [];

        HashSet<string> shapes =
        [
            .. column
                .With(Traits.Letter)
                .Where(value => value.IsReal && value.Length <= Longest)
                .Select(value => ShapeOf(value.ToString())),
        ];
        bool hasNames = FieldNames.SaysPerson(column.Name) || FieldNames.HasWord(column.Name, "name", "initials");

        // Any short word has the shape of nvt.
        return
        [
            .. found.Where(text =>
                (text != "nvt" && shapes.Contains(ShapeOf(text))) || (hasNames && ShapeOf(text) is ['A', '.', ..])
            ),
        ];
    }

    /// <summary>In capitals, only N.A. is much more often a placeholder than initials or a state.</summary>
    public static bool IsDoubtful(string text) =>
        Placeholders.IsAbbreviation(text) && ShapeOf(text) is ['A', not '/', ..] && text is not ("N.A." or "N.A");

    /// <summary>Spaces and a last full stop do not count, so J. K and B.D. have one shape.</summary>
    private static string ShapeOf(string text) =>
        string.Concat(
            text.Replace(" ", "")
                .TrimEnd('.')
                .Select(character =>
                    char.IsUpper(character) ? 'A'
                    : char.IsLower(character) ? 'a'
                    : character
                )
        );
}
