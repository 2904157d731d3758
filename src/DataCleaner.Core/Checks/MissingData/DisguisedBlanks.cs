using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.MissingData;

/// <summary>
/// Phrases and zeros that probably mean "no value". They may also be real answers, so they are reported with too little
/// confidence for any fix to empty them.
/// </summary>
internal static class DisguisedBlanks
{
    private const int Longest = 40;

    // In a list of categories, a phrase that is commoner than this is one of the categories.
    private const double MostOfCategories = 0.05,
        FewSingles = 0.2;

    // 0000 may be midnight, and 000 a total.
    private const int FewestZeros = 5;

    // Where ids are shorter than this, they may well start at 0.
    private const int ShortestId = 3;

    private const string Told =
        "(?:listed|given|stated|reported|specified|provided|recorded|available|known|disclosed|entered|supplied|indicated)";

    private static readonly char[] Frame = [.. "*-_#<>[](){}.?! "];
    private static readonly Regex Phrase = new(
        $"^(?:(?:(?:name|address|data|information|info|value) )?(?:not (?:yet )?{Told}|withheld|redacted|unavailable|missing)"
            + $"|(?:none|no [a-z]+) {Told}|no (?:information|info|value|entry|answer|response|record)"
            + "|un(?:disclosed|specified|stated|recorded|reported)|to be (?:determined|announced|confirmed|advised)|tbc)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static ValueJudge? LearnPhrases(Column column)
    {
        var claim = new Claim(Evidence.Possible, "It is a phrase that is often used for missing data");
        bool hasCategories = column.SingleShare < FewSingles && !column.Reader.IsOrdered;
        return column.CountWhere(Traits.Letter, IsPhrase) is var count && (count == 0 || count == column.Real)
            ? null
            : (in value) =>
                IsPhrase(value)
                && (!hasCategories || IsFramed(value) || value.Count <= Math.Max(1, MostOfCategories * column.Real))
                    ? claim
                    : null;
    }

    public static ValueJudge? LearnZeros(Column column)
    {
        bool isId =
            FieldNames.SaysIdentifier(column.Name) || FieldNames.HasWord(column.Name, "postal", "telephone", "fax");
        long zeros = column.CountWhere(Traits.Digit, (in value) => ZerosIn(value) >= (isId ? 1 : FewestZeros));
        if (zeros == 0 || zeros == column.Real || column.Type is not (FieldType.Text or FieldType.Integer))
            return null;

        // Beside 1 or 00001, it is just the first of a series.
        long small = column.CountWhere(
            Traits.Digit,
            (in value) =>
                value.IsOnly(Traits.Digit)
                && (value.Length < ShortestId || value.Span[0] == '0')
                && value.ToString().TrimStart('0').Length is > 0 and < ShortestId
        );
        var claim = new Claim(Evidence.Possible, "It is all zeros, in a field of codes");
        return small > 0 ? null : (in value) => ZerosIn(value) >= (isId ? 1 : FewestZeros) ? claim : null;
    }

    /// <summary>Stars hide a value, unless they come in several lengths, as ratings and significance levels do.</summary>
    public static ValueJudge? LearnStars(Column column)
    {
        static bool IsStars(in ColumnValue value) =>
            value.Span is [(byte)'*', ..] && value.ToString().All(sign => sign == '*');
        var claim = new Claim(Evidence.Possible, "It is only stars, which often hide a value");
        return column.Real > 0 && column.With(Traits.Other).Count(value => IsStars(value)) == 1
            ? (in value) => value.Length > 1 && IsStars(value) ? claim : null
            : null;
    }

    /// <summary>Text that is copied from a PDF file often has line breaks around a placeholder.</summary>
    public static ValueJudge? LearnLines(Column _)
    {
        var claim = new Claim(Evidence.Possible, "It is a placeholder with line breaks around it");
        return (in value) =>
            value is { IsReal: true, Length: <= Longest }
            && value.ToString().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries) is [_, ..] lines
            && lines.All(Placeholders.IsUsual)
                ? claim
                : null;
    }

    /// <summary>0 unless the value is only zeros, perhaps in groups as in a phone number.</summary>
    private static int ZerosIn(in ColumnValue value)
    {
        foreach (byte character in value.Span)
        {
            if ((char)character is not ('0' or '-' or ' ' or '(' or ')'))
                return 0;
        }
        return value.Span.Count((byte)'0');
    }

    private static bool IsFramed(in ColumnValue value) =>
        (char)value.Span[0] is '*' or '-' or '_' or '#' or '<' or '[' or '(' or '{';

    [MethodImpl(Hot)]
    private static bool IsPhrase(in ColumnValue value)
    {
        if (value is not { IsReal: true, Length: >= 3 and <= Longest } || value.Has(Traits.Digit | Traits.NonAscii))
            return false;

        // The first two letters rule out nearly every value without making a string.
        bool isFramed = IsFramed(value);
        if (
            !isFramed
            && ((char)(value.Span[0] | ' '), (char)(value.Span[1] | ' '))
                is not (

                    ('n', 'o' or 'a')
                    or
                    ('u' or 'i', 'n')
                    or
                    ('t', 'o' or 'b')
                    or
                    ('w', 'i')
                    or
                    ('r', 'e')
                    or
                    ('a', 'd')
                    or
                    ('d' or 'v', 'a')
                )
        )
        {
            return false;
        }

        string text = value.ToString().Trim(Frame);
        return Phrase.IsMatch(text) || (isFramed && text.Length > 2 && Placeholders.IsUsual(text));
    }
}
