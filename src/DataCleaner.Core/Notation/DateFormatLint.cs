using System.Text.RegularExpressions;

namespace DataCleaner.Notation;

/// <summary>One run of a letter in a custom date format, or one piece of literal text.</summary>
internal readonly record struct FormatToken(string Text, bool IsLiteral)
{
    public char Letter => IsLiteral ? '\0' : Text[0];

    public static List<FormatToken> Split(string format) =>
        [
            .. Regex
                .Matches(format, """'[^']*'?|"[^"]*"?|\\.?|(?<run>([A-Za-z])\1*)|.""", RegexOptions.Singleline)
                .Cast<Match>()
                .Select(match => new FormatToken(match.Value, !match.Groups["run"].Success)),
        ];
}

/// <summary>
/// Catches the date formats of Excel, SQL, JavaScript and C, which .NET would take for something else.
/// </summary>
internal static class DateFormatLint
{
    private const string Specifiers = "dfFghHKmMstyz";

    private static readonly (string Theirs, string Ours)[] Words =
    [
        ("HH24", "HH"),
        ("HH12", "hh"),
        ("MONTH", "MMMM"),
        ("Month", "MMMM"),
        ("MON", "MMM"),
        ("Mon", "MMM"),
        ("MI", "mm"),
        ("AM/PM", "tt"),
        ("am/pm", "tt"),
        ("GMT", "'GMT'"),
    ];

    /// <summary>
    /// The format that was probably meant: the same one if it is correct, and null if the intention is unclear.
    /// </summary>
    public static string? Meant(string format)
    {
        if (format.Length == 1 || (format is ['%', var only] && Specifiers.IndexOf(only) >= 0))
            return format;
        if (Regex.IsMatch(format, "^[^'\"]*%-?[A-Za-z]"))
            return Strftime.ToDotNet(format);

        string mended = format;
        foreach ((string theirs, string ours) in Words)
        {
            mended = Regex.Replace(
                mended,
                $"'[^']*'|\"[^\"]*\"|{theirs}",
                match => match.Value == theirs ? ours : match.Value
            );
        }

        List<FormatToken> tokens = FormatToken.Split(mended);
        tokens = [.. tokens.Select((token, i) => token with { Text = Respelled(token, tokens, i) })];
        tokens = [.. tokens.Select((token, i) => token with { Text = MonthOrMinute(token, tokens, i) })];
        return HasWordWithSpecifier(tokens) ? null : string.Concat(tokens.Select(token => token.Text));
    }

    private static string Respelled(FormatToken token, List<FormatToken> tokens, int index) =>
        token.Letter switch
        {
            'Y' or 'D' => token.Text.ToLowerInvariant(),
            'S' when token.Text.Length > 1 => new string(
                Neighbour(tokens, index, -1) is 's' or 'S' ? 'f' : 's',
                token.Text.Length
            ),
            'E' when token.Text.Length > 2 => new string('d', token.Text.Length),
            'n' when token.Text.Length == 2 => "mm",
            'a' or 'A' when index == tokens.Count - 1 && tokens.Exists(other => other.Letter == 'h') => "tt",
            _ => token.Text,
        };

    private static string MonthOrMinute(FormatToken token, List<FormatToken> tokens, int index)
    {
        char before = Neighbour(tokens, index, -1),
            after = Neighbour(tokens, index, 1);
        bool IsDatePart(char letter) => letter is 'y' or 'd';
        bool isInTime = (before is 'h' or 'H' && !IsDatePart(after)) || after == 's';
        return token.Letter switch
        {
            'm' when before is not ('h' or 'H') && after != 's' && (IsDatePart(before) || IsDatePart(after)) =>
                token.Text.ToUpperInvariant(),
            'M'
                when token.Text.Length <= 2
                    && (isInTime || (before is 'h' or 'H' && tokens[index - 1].Text == ":")) =>
                token.Text.ToLowerInvariant(),
            _ => token.Text,
        };
    }

    private static char Neighbour(List<FormatToken> tokens, int index, int step)
    {
        for (index += step; (uint)index < (uint)tokens.Count; index += step)
        {
            if (!tokens[index].IsLiteral && tokens[index].Letter != 'T')
                return tokens[index].Letter;
        }
        return '\0';
    }

    /// <summary>In <c>iso</c> or <c>date</c>, some letters would be replaced and the others kept.</summary>
    private static bool HasWordWithSpecifier(List<FormatToken> tokens)
    {
        static bool IsSpecifier(FormatToken token) => !token.IsLiteral && Specifiers.IndexOf(token.Letter) >= 0;
        static bool IsStray(FormatToken token) =>
            !token.IsLiteral && !IsSpecifier(token) && token.Text is not ("T" or "Z");
        return tokens
            .Zip(
                tokens.Skip(1),
                (left, right) => (IsStray(left) && IsSpecifier(right)) || (IsSpecifier(left) && IsStray(right))
            )
            .Contains(true);
    }
}
