using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Drift;

/// <summary>Recognises the fields whose values move on with each delivery: ids, counters and parts of dates.</summary>
internal static class Advancing
{
    private const int FewestToRise = 10,
        MostPeriods = 3;

    // In a file that is in the order of a field, this share of its new values exceed the one before.
    private const double MostlyRising = 0.95;

    private static readonly string[] PeriodWords =
        "year yr fy quarter qtr month mo week wk day dy date timestamp period season batch jahr monat".Split(' ');

    // Years, and times in seconds and in milliseconds since 1970.
    private static readonly Extent[] Clocks = [new(1800, 2100), new(9e8, 4e9), new(9e11, 4e12)];

    public static bool AreNumbers(Column column, NumberReader reader)
    {
        if (!reader.IsAlwaysWhole || reader.Unit is not null || column.Magnitudes.Total == 0)
            return false;
        (double low, double high) = (column.Magnitudes.Quantile(0.1), column.Magnitudes.Quantile(0.9));
        return SaysPeriod(column.Name)
            || FieldNames.SaysIdentifier(column.Name)
            || Array.Exists(Clocks, clock => low >= clock.Least && high <= clock.Most)
            || Array.TrueForAll(column.Magnitudes.Values, IsYearAndMonth)
            || Identifiers.IsIdentifier(column);
    }

    /// <summary>
    /// A delivery is from one period or a few, such as "spring". Many words, such as the weekdays, are a list.
    /// </summary>
    public static bool AreTexts(Column column, IReadOnlyCollection<string> common) =>
        (SaysPeriod(column.Name) && (column.Distinct <= MostPeriods || common.All(value => value.Any(char.IsDigit))))
        || (common.Count > 0 && common.All(value => DateWords.European.MonthOf(value) > 0));

    /// <summary>Whether the numbers start about where the earlier ones ended.</summary>
    public static bool FollowOn(FieldHistory before, FieldHistory now) =>
        before.Quantiles is [var first, .., var high, var last]
        && now.Quantiles is [{ Least: var start }, ..]
        && first.Most < last.Most
        && start >= high.Most
        && start <= last.Most + ((last.Most - first.Most) / 2);

    /// <summary>
    /// Whether the numbers go on as a counter's do. They must rise through the file, unless earlier deliveries have
    /// shown that they advance.
    /// </summary>
    public static bool Continues(Column column, FieldHistory before, FieldHistory now)
    {
        bool followsOn = FollowOn(before, now);
        if (followsOn && before.Advances)
            return true;

        // A table that only grows has its earlier numbers too.
        if (!followsOn && now.Quantiles[0].Least != before.Quantiles[0].Least)
            return false;

        // The dictionary holds the values in the order in which they first came.
        double[] numbers =
        [
            .. column
                .Values.Take(column.HeldCount)
                .Where(value => value.Count > 0 && !double.IsNaN(value.Magnitude))
                .Select(value => value.Magnitude),
        ];
        int rises = Enumerable.Range(1, Math.Max(0, numbers.Length - 1)).Count(nth => numbers[nth] > numbers[nth - 1]);
        return numbers.Length >= Math.Max(FewestToRise, column.HeldCount / 2)
            && rises >= MostlyRising * (numbers.Length - 1)
            && (column.Distinct * 10 >= column.Real || !column.IsComplete);
    }

    /// <summary>Whether codes such as B12 have given way to later ones such as B13.</summary>
    public static bool AreLaterCodes(IReadOnlyCollection<string> before, IReadOnlyCollection<string> now)
    {
        static string Letters(string code) => string.Concat(code.Where(character => !char.IsDigit(character)));
        return now.Count > 0
            && before.Concat(now).All(code => code.Any(char.IsDigit))
            && now.All(code =>
                before.All(old =>
                    Letters(old) == Letters(code)
                    && (code.Length != old.Length ? code.Length > old.Length : string.CompareOrdinal(code, old) > 0)
                )
            );
    }

    private static bool IsYearAndMonth(double number) =>
        number is > 190000 and < 210100 && number % 100 is >= 1 and <= 12;

    /// <summary>In a name such as "pay per month" or "length of day", the period is only a unit.</summary>
    private static bool SaysPeriod(string name) =>
        FieldNames.WordsOf(name) is [var first, ..] words
        && !FieldNames.IsQuestion(name)
        && (PeriodWords.Contains(first) || PeriodWords.Contains(words[^1]))
        && !words.Contains("per")
        && (PeriodWords.Contains(first) || !words.Contains("of"));
}
