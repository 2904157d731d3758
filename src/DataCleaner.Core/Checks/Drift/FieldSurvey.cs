using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Drift;

/// <summary>Describes a column as the history of one delivery.</summary>
internal static class FieldSurvey
{
    public const int QuantileCount = 11;

    // A closed list has at least so many values in all, and so many on average for each that differs.
    private const int FewestOfClosed = 20,
        RepeatsOfClosed = 4;

    // More numbers than this are measurements, and no list of codes.
    private const int MostCodes = 12;

    private const int LongestListed = 200,
        LooseSampled = 1000;

    /// <summary>How often a value must occur to be in an open list.</summary>
    public static long FewestToList(long count) => Math.Max(5, count / 50);

    public static FieldHistory Of(Column column)
    {
        long records = column.Table.RecordCount;
        var field = new FieldHistory(
            column.Name,
            column.Real == 0 ? FieldType.Empty : column.Type,
            records,
            column.Real,
            Extent.OfShare(column.Real, records),
            new(() => MakeupOf(column))
        );
        return column.Real == 0
            ? field
            : column.Reader switch
            {
                DateReader dates => WithDates(field, column, dates),
                NumberReader numbers => WithNumbers(field, column, numbers),
                _ => WithText(field, column),
            };
    }

    /// <summary>How often a value of a list occurs. For a column with very many values it is an estimate.</summary>
    public static Func<string, long> Counter(Column column)
    {
        if (!column.Reader.IsNumeric)
        {
            Dictionary<string, long> loose = LooseCounts(column);
            return value => column.CountOf(value) + (loose.TryGetValue(value, out long count) ? count : 0);
        }
        return value =>
            double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && Array.BinarySearch(column.Magnitudes.Values, number) is >= 0 and int index
                ? Math.Min(column.Real, column.Magnitudes.Counts[index])
                : 0;
    }

    /// <summary>To twelve digits, which every runtime writes and reads back alike.</summary>
    public static double Rounded(double number) =>
        double.Parse(number.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static FieldHistory WithDates(FieldHistory field, Column column, DateReader dates) =>
        field with
        {
            Format = dates.Format,
            InFormat = Extent
                .OfShare(Math.Max(0, dates.Fitting - column.CountWhere(Traits.Unusual)), column.Real)
                .Least,
            IsDayOrderGuessed =
                dates.Format is ['d' or 'M', ..]
                && !dates.Format.Contains("MMM")
                && dates.DayMonth.HasDayFirst == dates.DayMonth.HasMonthFirst,
            Advances = true,
        };

    private static FieldHistory WithNumbers(FieldHistory field, Column column, NumberReader reader)
    {
        Magnitudes numbers = column.Magnitudes;
        bool isClosed =
            reader.IsAlwaysWhole && numbers.Values.Length <= MostCodes && IsClosed(column, numbers.Values.Length);
        Func<string, long> countOf = Counter(column);
        IEnumerable<string> listed = numbers
            .Values.Where(number => isClosed && number != 0)
            .Select(number => number.ToString("R", CultureInfo.InvariantCulture));
        return field with
        {
            Format = reader.Format,
            Advances = Advancing.AreNumbers(column, reader),
            Quantiles = QuantilesOf(numbers),
            Values = listed
                .Append("0")
                .ToDictionary(value => value, value => Extent.OfShare(countOf(value), column.Real)),
            IsClosed = isClosed,
        };
    }

    [MethodImpl(Hot)]
    private static FieldHistory WithText(FieldHistory field, Column column)
    {
        int distinct = 0;
        foreach (ref ColumnValue value in column.Values.AsSpan(0, column.HeldCount))
        {
            distinct +=
                !value.IsReal ? 0
                : value.Length > LongestListed ? FieldHistory.LongestList + 1
                : 1;
        }
        bool isClosed = distinct <= FieldHistory.LongestList && IsClosed(column, distinct);

        long fewest = isClosed ? 1 : FewestToList(column.Real);
        Dictionary<string, long> counts = LooseCounts(column);
        foreach (ref ColumnValue value in column.Values.AsSpan(0, column.HeldCount))
        {
            if (value.Count >= fewest && value.IsReal && value.Length <= LongestListed)
                counts.Increase(value.ToString(), value.Count);
        }
        Dictionary<string, Extent> listed = Commonest(counts, fewest, column.Real);
        return field with
        {
            Format = column.Reader.Format,
            Advances = Advancing.AreTexts(column, listed.Keys),
            Values = listed,
            IsClosed = isClosed,
        };
    }

    private static Dictionary<string, Extent> Commonest(Dictionary<string, long> counts, long fewest, long total) =>
        counts
            .Where(each => each.Value >= fewest)
            .OrderByDescending(each => each.Value)
            .ThenBy(each => each.Key, StringComparer.Ordinal)
            .Take(FieldHistory.LongestList)
            .ToDictionary(each => each.Key, each => Extent.OfShare(Math.Min(each.Value, total), total));

    private static bool IsClosed(Column column, int distinct) =>
        column.IsComplete && column.Real >= Math.Max(FewestOfClosed, distinct * RepeatsOfClosed);

    /// <summary>
    /// A value that first comes after the dictionary is full can still be common. The sample shows those.
    /// </summary>
    private static Dictionary<string, long> LooseCounts(Column column)
    {
        var counts = new Dictionary<string, long>();
        Span<ColumnValue> sampled = column.Values.AsSpan(column.HeldCount);
        int taken = Math.Min(sampled.Length, LooseSampled);
        foreach (ref ColumnValue value in sampled[..taken])
        {
            if (value.IsReal && value.Length <= LongestListed)
                counts.Increase(value.ToString(), value.Count * sampled.Length / taken);
        }
        return counts;
    }

    /// <summary>Zeros are left out, since a field that is mostly 0 would hide a change in its other numbers.</summary>
    [MethodImpl(Hot)]
    private static Extent[] QuantilesOf(Magnitudes numbers)
    {
        long Weight(int index) =>
            numbers.Values[index] == 0 || double.IsInfinity(numbers.Values[index]) ? 0 : numbers.Counts[index];
        long total = 0;
        for (int index = 0; index < numbers.Values.Length; index++)
            total += Weight(index);

        var quantiles = new Extent[total == 0 ? 0 : QuantileCount];
        long passed = 0;
        for (int nth = 0, index = -1; nth < quantiles.Length; nth++)
        {
            while (passed <= (total - 1) * nth / (QuantileCount - 1))
                passed += Weight(++index);
            double quantile = Rounded(numbers.Values[index]);
            quantiles[nth] = new(quantile, quantile);
        }
        return quantiles;
    }

    private static bool IsDate(in ColumnValue value) =>
        DateScanner.TryRead(value.Span, DateWords.European, out WrittenDate date)
        && (date.Order != DateOrder.Compact || date.Resolve(false) is not null);

    /// <summary>Unlike the field's type, this does not flip when a few values tip the balance.</summary>
    private static Makeup MakeupOf(Column column)
    {
        (long whole, long fractional, long dates) = (0, 0, 0);
        byte mark = (column.Reader as NumberReader)?.DecimalMark ?? WrittenNumber.Point;
        foreach (ColumnValue value in column.With(Traits.Digit).Where(value => value.IsReal))
        {
            // Eight digits may be a date, such as 20240131.
            if (value.Length == 8 && value.IsOnly(Traits.Digit) && IsDate(value))
            {
                dates += value.Count;
            }
            else if (
                WrittenNumber.TryRead(value.Span, mark, out WrittenNumber number)
                || WrittenNumber.TryRead(value.Span, WrittenNumber.Other(mark), out number)
            )
            {
                // A leading zero makes a code.
                whole += number is { IsWhole: true, HasLeadingZero: false } ? value.Count : 0;
                fractional += number.IsWhole ? 0 : value.Count;
            }
            else if (IsDate(value))
            {
                dates += value.Count;
            }
        }
        double Share(long count) => Extent.OfShare(count, column.Real).Least;
        return new(Share(whole), Share(fractional), Share(dates));
    }
}
