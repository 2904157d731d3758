using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;

namespace DataCleaner.Checks.Whitespace;

internal sealed class SpacingCheck : CellCheck
{
    private const int LongestShort = 70,
        MostWords = 9;

    // Where this share of the values have gaps, they align or list things.
    private const double HabitShare = 0.25;

    // A program that pads a day or an hour to two places does so in at least this share of the values.
    private const double PaddingShare = 0.05;

    // A field of free answers has some values that start small, though not all, and some long ones that occur once.
    private const int FewestAnswers = 10,
        SpacesOfAnswer = 3;
    private const double LeastOfOneCase = 0.1,
        LeastLongAnswers = 0.04;

    private const Traits Gaps = Traits.DoubledSpace | Traits.Control;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Spacing, "Doubled spaces", Harm.Untidy)
        {
            Finds = "A doubled space, a tab or a line break in a short value",
            Why = "Such a value does not match the same words with single spaces.",
            Fix = "Repair-Table -Fix Default, Spacing",
        };

    public override (string One, string Several) Verb =>
        ("has a doubled space, a tab or a line break", "have a doubled space, a tab or a line break");

    public override ValueRule[] ValueRules => [new(Gaps, Learn)];

    /// <summary>A line break in a heading is often meant, to keep the column narrow.</summary>
    public override Claim? JudgeName(in ColumnValue name, Column column) =>
        name.Has(Traits.DoubledSpace) || name.Span.IndexOf((byte)'\t') >= 0 ? Judge(name, _ => Evidence.Likely) : null;

    public static ValueJudge? Learn(Column column)
    {
        long spaced = column.CountWhere(Gaps, HasGap);
        bool padsDigits = column.IsHabit(column.CountWhere(Traits.DoubledSpace, HasPaddedDigit), PaddingShare);
        if (column.IsProse || HasFreeAnswers(column) || column.Reader.IsDate || column.IsHabit(spaced, HabitShare))
            return null;

        // In free text it matters only if the same words occur without it.
        double ConfidenceOf(string squeezed) =>
            column.CountOf(squeezed) > 0 ? Evidence.Certain
            : column.IsFreeText ? Evidence.Doubtful
            : Evidence.Sure;
        return (in value) => padsDigits && HasPaddedDigit(value) ? null : Judge(value, ConfidenceOf);
    }

    private static Claim? Judge(in ColumnValue value, Func<string, double> confidenceOf)
    {
        if (value.Length > 2 * LongestShort || !HasGap(value))
            return null;
        (string text, string squeezed) = (value.ToString(), Squeezed(value.ToString()));
        if (squeezed == text)
            return null;

        // Lines and tabs may part the items of a list.
        double confidence = confidenceOf(squeezed);
        string? parting =
            text.Contains("\n") ? "line break"
            : text.Contains("\t") ? "tab"
            : null;
        return new(
            confidence,
            $"It is a short value with a {parting ?? "doubled space"}",
            squeezed,
            parting is null || confidence == Evidence.Certain ? 1 : Evidence.Likely
        );
    }

    /// <summary>Answers in a person's own words are short too, but no one groups them. Unlike names, they often start small.</summary>
    private static bool HasFreeAnswers(Column column) =>
        column.Real >= FewestAnswers
        && column.CountWhere(Traits.Lower, (in value) => value.Span is [>= (byte)'a' and <= (byte)'z', ..]) is var small
        && Math.Min(small, column.Real - small) > LeastOfOneCase * column.Real
        && column.CountWhere(
            Traits.Space,
            (in value) => value.Count == 1 && value.Span.Count((byte)' ') >= SpacesOfAnswer
        )
            > LeastLongAnswers * column.Real;

    /// <summary>Sentences and long texts stay as they are.</summary>
    public static string Squeezed(string text)
    {
        string[] words = text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        bool isProse =
            text.Length > LongestShort
            || words.Length > MostWords
            || (words.Length > 2 && (text.Contains(".  ") || text.Contains("?  ") || text.Contains("!  ")));
        return isProse ? text : string.Join(" ", words);
    }

    private static bool HasPaddedDigit(in ColumnValue value) =>
        value.Span.IndexOf("  "u8) is >= 0 and int at
        && value.Span[(at + 2)..] is [>= (byte)'1' and <= (byte)'9', < (byte)'0' or > (byte)'9', ..];

    private static bool HasGap(in ColumnValue value) =>
        value.Has(Traits.DoubledSpace) || value.Span.IndexOfAny((byte)'\n', (byte)'\t') >= 0;
}
