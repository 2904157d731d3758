using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Types.MixedFormat;

/// <summary>Finds the short ones among codes that are a fixed number of digits.</summary>
internal static class CodeWidth
{
    // A code that is even shorter is unlikely to have lost that many zeros.
    private const int MostLostZeros = 3;

    // The shares of the padded codes that have one width, and of the field that has it.
    private const double LeastOfPadded = 0.9,
        LeastOfField = 0.45;

    // The postcodes that can start with zeros are mostly this long, and the lowest of them is 00501.
    private const int PostcodeWidth = 5,
        ShortestPostcode = 3;

    // So many different short postcodes are not typing errors. A spreadsheet took them all for numbers.
    private const int FewestOfHabit = 3;

    // Without a leading zero to show it, only a width that nearly all of many long codes have is fixed.
    private const double LeastOfFixed = 0.98;
    private const int FewestCells = 50,
        ShortestFixed = 5;

    public static bool SaysPostcode(string name) => FieldNames.WordsOf(name).Any(ValueSort.Postcode.NameWords.Contains);

    public static bool SaysCode(string name) => SaysPostcode(name) || FieldNames.SaysIdentifier(name);

    public static ValueJudge? Learn(Column column) =>
        (SaysPostcode(column.Name) ? OfPostcodes(column) : null) ?? OfPaddedCodes(column) ?? OfFixedCodes(column);

    private static long CountOf(Column column, int width) =>
        column.CountWhere(Traits.Digit, (in value) => value.IsOnly(Traits.Digit) && value.Length == width);

    private static bool IsShort(in ColumnValue value, int width) =>
        value.IsOnly(Traits.Digit) && value.Length < width && value.Span[0] != '0';

    /// <summary>It may as well have lost another digit, unless the code with its zeros is known.</summary>
    private static Claim Padded(Column column, string code, int width, string reason, double ifUnknown)
    {
        string whole = code.PadLeft(width, '0');
        double ifWrong = column.CountOf(whole) > 0 ? Evidence.Certain : ifUnknown;
        return new(Evidence.Sure, reason, width - code.Length <= MostLostZeros ? whole : null, ifWrong)
        {
            IsGarbled = true,
        };
    }

    /// <summary>The field's name shows that these are codes, even if none has kept its zero.</summary>
    private static ValueJudge? OfPostcodes(Column column)
    {
        long full = CountOf(column, PostcodeWidth);
        bool hasKeptZero =
                column.CountWhere(Traits.Digit, (in value) => value is { Length: PostcodeWidth, Span: [(byte)'0', ..] })
                > 0,
            isInternational = column.Table.All.Any(other =>
                FieldNames.HasWord(other.Name, "country", "land", "nation")
                && other.Values.All(value => value.Count < LeastOfFixed * other.Filled)
                && other.Filled > 0
            );

        // Many countries have postcodes of four digits.
        if (isInternational || full == 0 || (full < LeastOfField * column.Real && !hasKeptZero))
            return null;

        bool isHabit = column.Values.Count(value => value.Count > 0 && IsShort(value, PostcodeWidth)) >= FewestOfHabit;
        string reason =
            $"{Phrases.Share(full, column.Real)} are postcodes of {PostcodeWidth} digits, so it may have lost a leading zero";
        return (in value) =>
            IsShort(value, PostcodeWidth)
                ? Padded(
                    column,
                    value.ToString(),
                    PostcodeWidth,
                    reason,
                    value.Length >= ShortestPostcode && (isHabit || hasKeptZero) ? Evidence.Likely : Evidence.Possible
                )
                : null;
    }

    private static ValueJudge? OfPaddedCodes(Column column)
    {
        if (column.Type != FieldType.Text || column.CountWhere(Traits.Letter) * 2 > column.Real)
            return null;

        var padded = new Dictionary<int, long>();
        foreach (
            ColumnValue value in column
                .With(Traits.Digit)
                .Where(value => value.IsOnly(Traits.Digit) && value.Span is [(byte)'0', _, ..])
        )
        {
            padded.Increase(value.Length, value.Count);
        }

        int width = padded.Commonest();
        long full = CountOf(column, width);
        if (width == 0 || padded[width] < LeastOfPadded * padded.Values.Sum() || full < LeastOfField * column.Real)
            return null;

        string reason = $"{Phrases.Share(full, column.Real)} are codes of {width} digits, some with leading zeros";
        return (in value) =>
            IsShort(value, width) ? Padded(column, value.ToString(), width, reason, Evidence.Likely) : null;
    }

    private static ValueJudge? OfFixedCodes(Column column)
    {
        int width = (int)Math.Round(column.MeanLength);
        if (
            column.Type != FieldType.Integer
            || width < ShortestFixed
            || column.Real < FewestCells
            || !SaysCode(column.Name)
        )
        {
            return null;
        }

        // Numbers that are handed out in turn grow a digit at 10000, so the ones before that are right.
        const double JustGrown = 1.1;
        long full = CountOf(column, width);
        if (
            full < LeastOfFixed * column.Real
            || column.Magnitudes.Quantile(1 - LeastOfFixed) < JustGrown * Math.Pow(10, width - 1)
        )
        {
            return null;
        }

        var claim = new Claim(Evidence.Probable, $"{Phrases.Share(full, column.Real)} are codes of {width} digits")
        {
            IsGarbled = true,
        };
        return (in value) => value.Length == width - 1 && IsShort(value, width) ? claim : null;
    }
}
