using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;

namespace DataCleaner.Checks.Whitespace;

internal sealed class SpacingCheck : CellCheck
{
    private const int LongestShort = 70,
        MostWords = 9;
    private const Traits Gaps = Traits.DoubledSpace | Traits.Control;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Spacing, "Doubled spaces", Harm.Untidy)
        {
            Finds = "A doubled space or a line break in a short value",
            Why = "Such a value does not match the same words with single spaces.",
            Fix = "Repair-Table -Fix Default, Spacing",
        };

    public override (string One, string Several) Verb =>
        ("has a doubled space or a line break", "have a doubled space or a line break");

    public override ValueRule[] ValueRules => [new(Gaps, Learn)];

    public static ValueJudge? Learn(Column column)
    {
        // Where a quarter of the values have them, they align or list things.
        long spaced = column.CountWhere(Gaps, HasGap);
        if (column.IsProse || HasFreeAnswers(column) || column.Reader.IsDate || column.IsHabit(spaced, share: 0.25))
            return null;

        return (in value) =>
        {
            if (
                value.Length > 2 * LongestShort
                || !HasGap(value)
                || value.ToString() is var text && Squeezed(text) == text
            )
                return null;

            // In free text it matters only if the same words occur without it. Lines may be items of a list.
            string squeezed = Squeezed(text);
            bool hasTwin = column.CountOf(squeezed) > 0;
            double confidence =
                hasTwin ? Evidence.Certain
                : column.IsFreeText ? Evidence.Doubtful
                : Evidence.Sure;
            return text.Contains("\n")
                ? new(confidence, "It is a short value with a line break", squeezed, hasTwin ? 1 : Evidence.Likely)
                : new(confidence, "It is a short value with a doubled space", squeezed);
        };
    }

    /// <summary>Answers in a person's own words are short too, but no one groups them. Unlike names, they often start small.</summary>
    private static bool HasFreeAnswers(Column column) =>
        column.Real >= 10
        && column.CountWhere(Traits.Lower, (in value) => value.Span is [>= (byte)'a' and <= (byte)'z', ..]) is var small
        && small * 10 > column.Real
        && small * 10 < column.Real * 9
        && column.CountWhere(Traits.Space, (in value) => value.Count == 1 && value.Span.Count((byte)' ') >= 3) * 25
            > column.Real;

    /// <summary>Sentences and long texts stay as they are.</summary>
    public static string Squeezed(string text)
    {
        string[] words = text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        bool isProse =
            text.Length > LongestShort
            || words.Length > MostWords
            || (words.Length > 2 && (text.Contains(".  ") || text.Contains("?  ") || text.Contains("!  ")));
        return isProse ? text : string.Join(" ", words);
    }

    private static bool HasGap(in ColumnValue value) =>
        value.Has(Traits.DoubledSpace) || value.Span.IndexOf((byte)'\n') >= 0;
}
