using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Drift;

/// <summary>Recognises the fields whose values move on with each delivery: ids, counters and parts of dates.</summary>
internal static class Advancing
{
    private const int FewestToRise = 10;

    // In a file that is in the order of a field, this share of its new values exceed the one before.
    private const double MostlyRising = 0.95;

    private static readonly string[] PeriodWords =
        "year yr fy quarter qtr month mo week wk day dy date timestamp period season batch delivery jahr monat tag".Split(' ');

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
            || Identifiers.IsIdentifier(column);
    }

    public static bool AreTexts(Column column, IReadOnlyCollection<string> common) =>
        SaysPeriod(column.Name) || (common.Count > 0 && common.All(value => DateWords.European.MonthOf(value) > 0));

    /// <summary>Whether the numbers rise through the file, and start where the earlier ones started or ended, as a counter does.</summary>
    public static bool Continues(Column column, IReadOnlyList<Extent> before, IReadOnlyList<Extent> now)
    {
        double step = before[^1].Most - before[0].Most;
        bool goesOn =
            now[0].Least == before[0].Least
            || (now[0].Least >= before[^2].Most && now[0].Least <= before[^1].Most + (step / 2));
        if (!goesOn)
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

    /// <summary>In a name such as "pay per month", the period is only a unit.</summary>
    private static bool SaysPeriod(string name) =>
        FieldNames.WordsOf(name) is [var first, ..] words
        && !FieldNames.IsQuestion(name)
        && (PeriodWords.Contains(first) || PeriodWords.Contains(words[^1]))
        && !words.Contains("per");
}
