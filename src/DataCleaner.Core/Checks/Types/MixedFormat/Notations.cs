using System.Text.RegularExpressions;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Types.MixedFormat;

/// <summary>Differences of notation that a field's reader accepts, or that lie in a field which it takes for text.</summary>
internal static class Notations
{
    // With fewer bare numbers than this share, the decimals are how the field is written.
    private const double LeastBare = 1.0 / 3;

    private const int FewestTimes = 20,
        LongestTime = 6;

    private static readonly Regex NearTime = new(
        @"^([0-9]{1,2})([^0-9]{0,2})([0-9]{1,3})([a-z]?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>19.0 among whole numbers.</summary>
    public static ValueJudge? NeedlessDecimals(Column column)
    {
        if (column.Reader is not NumberReader { IsAlwaysWhole: true, Unit: null } reader)
            return null;

        long bare = column.CountWhere(
            Traits.Digit,
            (in value) => value.Fits && value.Span.IndexOf(reader.DecimalMark) < 0
        );
        if (bare < LeastBare * reader.Fitting)
            return null;

        // 1.000 may be a thousand.
        string reason = $"{Phrases.Share(bare, column.Real)} are whole numbers without decimals";
        return (in value) =>
            !value.Has(Traits.Misfit | Traits.Unusual)
            && value.Span.IndexOf(reader.DecimalMark) is > 0 and int mark
            && value.Span[(mark + 1)..] is [(byte)'0'] or [(byte)'0', (byte)'0']
                ? new(Evidence.Sure, reason, value.ToString()[..^(value.Length - mark)])
                : null;
    }

    /// <summary>5 kgs among 4 kg. Amounts up to 1 are left out, since 1 day is right beside 2 days.</summary>
    public static ValueJudge? PluralUnits(Column column)
    {
        if (
            column.Reader is not NumberReader { Unit: not null, HasUnitSpellings: false } reader
            || reader.UnitSpellings.Count() < 2
        )
        {
            return null;
        }

        static bool IsCounted(in ColumnValue value) =>
            value.Magnitude > 1 && char.IsLetter((char)value.Span[^1]) && !value.Has(Traits.Unusual);
        long all = column.CountWhere(Traits.Lower, IsCounted),
            plural = column.CountWhere(Traits.Lower, (in value) => IsCounted(value) && value.Span[^1] == 's');
        bool wantsPlural = plural * 2 > all;
        string reason =
            $"{Phrases.Share(wantsPlural ? plural : all - plural, all)} have the unit {(wantsPlural ? "with" : "without")} an s";
        return (in value) =>
            IsCounted(value) && value.Span[^1] == 's' != wantsPlural
                ? new(Evidence.Sure, reason, wantsPlural ? value + "s" : value.ToString()[..^1])
                : null;
    }

    /// <summary>15j45 among 15h45, in a field that may also have words such as "Morning".</summary>
    public static ValueJudge? Times(Column column)
    {
        if (column.Type != FieldType.Text)
            return null;

        long CountWith(char mark) => column.CountWhere(Traits.Digit, (in value) => IsTime(value.Span, mark));
        char mark = CountWith('h') > CountWith(':') ? 'h' : ':';
        long times = CountWith(mark);
        if (times < FewestTimes || times * 2 < column.Real)
            return null;

        string reason = $"{Phrases.Share(times, column.Real)} are times such as 14{mark}30";
        return (in value) =>
        {
            if (
                value.Length > LongestTime
                || IsTime(value.Span, mark)
                || NearTime.Match(value.ToString()) is not { Success: true, Groups: var parts }
            )
            {
                return null;
            }

            // A dash may be a range of hours, and a last letter may be a or p.
            string mended = parts[1].Value + mark + parts[3].Value;
            bool isPlain = parts[4].Length == 0 && parts[2].Value != "-" && IsTime(Text.Utf8Text.Encode(mended), mark);
            return new(Evidence.Likely, reason, isPlain ? mended : null);
        };
    }

    /// <summary>Any two digits may come first, since the field may hold durations.</summary>
    private static bool IsTime(ReadOnlySpan<byte> text, char mark) =>
        text
            is [
                >= (byte)'0'
                and <= (byte)'9',
                ..,
                var middle,
                >= (byte)'0'
                and <= (byte)'5',
                >= (byte)'0'
                and <= (byte)'9',
            ]
        && middle == mark
        && (text.Length == 4 || (text.Length == 5 && char.IsDigit((char)text[1])));
}
