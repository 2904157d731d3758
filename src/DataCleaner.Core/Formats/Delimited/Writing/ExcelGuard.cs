using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// Keeps a spreadsheet from running a value as a formula, whether it splits the file at commas, semicolons or tabs.
/// </summary>
internal static class ExcelGuard
{
    /// <summary>The value with an apostrophe wherever a cell could start with a formula.</summary>
    public static string Defuse(string value)
    {
        var guards = new List<Splice>();
        if (value is ['\t' or '\r', ..] || (StartsFormula(value, 0, skipsQuotes: false) && !IsNumber(value)))
            guards.Add(new Splice(0, 0, "'"));

        // A reader that splits at another delimiter does not see the quotes around the value as quotes.
        for (int at = 0; at < value.Length; at++)
        {
            if (!IsSplitter(value[at]) || !StartsFormula(value, at + 1, skipsQuotes: true))
                continue;
            int end = value[at] is '\r' or '\n'
                ? value.IndexOfAny(['\r', '\n'], at + 1)
                : value.IndexOf(value[at], at + 1);
            if (!IsNumber(value[(at + 1)..(end < 0 ? value.Length : end)]))
                guards.Add(new Splice(at + 1, at + 1, "'"));
        }
        return guards.Count == 0 ? value : Splice.Apply(value, guards);
    }

    /// <summary>The value that <see cref="Defuse"/> would turn into this one.</summary>
    public static string Restore(string value)
    {
        var guards = new List<Splice>();
        for (int at = 0; (at = value.IndexOf('\'', at)) >= 0; at++)
        {
            if (
                (at == 0 || IsSplitter(value[at - 1]))
                && (StartsFormula(value, at + 1, skipsQuotes: at > 0) || (at == 0 && value is [_, '\t' or '\r', ..]))
            )
            {
                guards.Add(new Splice(at, at + 1));
            }
        }
        return guards.Count > 0 && Splice.Apply(value, guards) is var bare && Defuse(bare) == value ? bare : value;
    }

    private static bool IsSplitter(char character) => character is ',' or ';' or '\t' or '\r' or '\n';

    /// <summary>
    /// Inside a value, the search stops at the next possible delimiter. The text after that is guarded separately.
    /// </summary>
    private static bool StartsFormula(string value, int at, bool skipsQuotes)
    {
        while (
            at < value.Length
            && (
                skipsQuotes
                    ? value[at] == '"' || (Characters.IsInvisible(value[at]) && !IsSplitter(value[at]))
                    : Characters.IsInvisible(value[at])
            )
        )
        {
            at++;
        }
        return at < value.Length && value[at] is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠';
    }

    private static bool IsNumber(string text) =>
        text.Any(char.IsDigit)
        && double.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _);
}
