using System.Globalization;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Turns the arguments of -Field, -Key and the like into fields.</summary>
internal static class FieldChoice
{
    private const int Suggestions = 3,
        LongestCompared = 100;

    /// <returns>Null if the parameter was not given.</returns>
    public static FieldPicker? Of(object[]? arguments) =>
        arguments is null
            ? null
            : (fields, tableName) =>
                fields.Count == 0
                    ? []
                    :
                    [
                        .. arguments
                            .SelectMany(PipedRecords.Items)
                            .SelectMany(argument => Resolve(argument, fields, tableName))
                            .Distinct(),
                    ];

    /// <summary>One field by its name, as a property would be found: with no wildcards, and not by position.</summary>
    public static FieldPicker Named(string name) =>
        (fields, tableName) =>
        {
            int field = Array.FindIndex([.. fields.Names], own => own.Equals(name, StringComparison.OrdinalIgnoreCase));
            field = field >= 0 ? field : Array.IndexOf([.. fields.Headers], name);
            return field >= 0 ? [field]
                : fields.Count == 0 ? []
                : throw NotFound(name, fields, tableName);
        };

    private static int[] Resolve(object argument, FieldList fields, string tableName)
    {
        int[] Where(IReadOnlyList<string> names, Func<string, bool> matches) =>
            Array.FindAll(fields.All(), field => matches(names[field]));
        string text = ValueText.Of(argument);
        long? number = NumberIn(text);
        long position = number ?? 0;
        bool isPosition = position >= 1 && position <= fields.Count,
            isText = PipedRecords.Unwrap(argument) is string or char;
        int[] named = Where(fields.Names, name => name == text);
        if (isPosition && !isText)
        {
            return named is [var other] && other != position - 1
                ? throw new TableException(
                    ErrorId.AmbiguousField,
                    $"In {tableName}, {text} is both the position of '{fields.NameOf((int)position - 1)}' and the name of field {other + 1}. "
                        + $"Quote the one you mean: '{fields.NameOf((int)position - 1)}' or '{text}'."
                )
                : [(int)position - 1];
        }

        // A bare 007 arrives as 7.
        if (named.Length == 0 && !isText && number is not null)
            named = [.. Where(fields.Names, name => NumberIn(name) == number).Take(1)];
        if (named.Length == 0)
            named = Where(fields.Names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (named.Length == 0 && text.Length > 0)
            named = [.. Where(fields.Headers, header => header == text).Take(1)];
        if (named.Length == 0 && WildcardPattern.ContainsWildcardCharacters(text))
            named = Where(fields.Names, name => IsLike(name, text));
        return named.Length > 0 ? named
            : isPosition ? [(int)position - 1]
            : throw NotFound(text, fields, tableName);
    }

    private static long? NumberIn(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    public static bool IsLike(string name, string pattern)
    {
        try
        {
            return new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch(
                name
            );
        }
        catch (WildcardPatternException)
        {
            return false;
        }
    }

    /// <summary>The names, sorted so that those closest to the mistyped one come first.</summary>
    public static IEnumerable<string> ByNearness(string wanted, IEnumerable<string> names)
    {
        string target = wanted.ToUpperInvariant();
        return names.OrderBy(name =>
            name.IndexOf(wanted, StringComparison.OrdinalIgnoreCase) >= 0
                ? 1
                : Distance(name.ToUpperInvariant(), target)
        );
    }

    private static TableException NotFound(string wanted, FieldList fields, string tableName)
    {
        IEnumerable<string> nearest = ByNearness(wanted, fields.Names)
            .Take(Suggestions)
            .Select(name => $"'{Visible.Shorten(name, 60)}'");
        return new TableException(
            ErrorId.FieldNotFound,
            $"There is no field '{wanted}' in {tableName} ({Visible.Count(fields.Count, "field")}). "
                + $"The closest names: {string.Join(", ", nearest)}. Get-Field lists them all."
        );
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Distance(string left, string right)
    {
        int[] costs = [.. Enumerable.Range(0, Math.Min(right.Length, LongestCompared) + 1)];
        foreach (char character in left.Take(LongestCompared))
        {
            int diagonal = costs[0]++;
            for (int i = 1; i < costs.Length; i++)
            {
                (diagonal, costs[i]) = (
                    costs[i],
                    Math.Min(Math.Min(costs[i], costs[i - 1]) + 1, diagonal + (character == right[i - 1] ? 0 : 1))
                );
            }
        }
        return costs[^1];
    }
}
