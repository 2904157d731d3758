using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>For dates and years. Records reach far into the past, but seldom far into the future.</summary>
internal sealed class TimeDistance : Distance
{
    private const int DaysInYear = 365,
        YearsAhead = 20,
        YearsBack = 40;

    // Beside a tight run, a much smaller gap is already far.
    private const int DaysFromRun = 90,
        YearsFromRun = 5;

    // A year is a stray if the years of the run have so many times its records. Such years may be a quarter of all.
    private const int RunPerStray = 8;

    private readonly double _year,
        _fromRun;

    // The least date, if it is one that Excel or SQL Server writes for zero.
    private readonly double _zeroDate = double.NaN;

    private TimeDistance(FieldReader reader, Magnitudes all)
        : base(all)
    {
        bool isDate = reader.IsDate;
        if (isDate && reader.Show(all.Values[0]).Split(' ', 'T')[0] is "1900-01-01" or "1899-12-30" or "1899-12-31")
            _zeroDate = all.Values[0];

        (_year, _fromRun) = isDate ? (DaysInYear, DaysFromRun) : (1, YearsFromRun);
        long commonest = all.Counts.Max();
        int[] run = isDate
            ? []
            : [.. Enumerable.Range(0, all.Counts.Length).Where(i => all.Counts[i] * RunPerStray > commonest)];
        long strays = all.Total - run.Sum(i => all.Counts[i]);
        if (strays > MostOutside && strays * 4 <= all.Total && all.Values[run[^1]] - all.Values[run[0]] < YearsFromRun)
            (MostOutside, CoreHigh) = (strays, all.Values[run[^1]]);
    }

    public static TimeDistance? Of(Column column, Magnitudes all) =>
        column.Reader.IsDate || HasYears(column, all) ? new(column.Reader, all) : null;

    public override bool IsFarAbove(double value, double edge) =>
        (value - edge >= YearsAhead * _year && value - edge >= (edge - CoreLow) / 3) || IsFarFromRun(value - edge);

    public override bool IsFarBelow(double value, double edge) =>
        (edge - value >= YearsBack * _year && edge - value >= 2 * (CoreHigh - Math.Max(edge, CoreLow)))
        || (value == _zeroDate && edge - value >= YearsFromRun * _year)
        || IsFarFromRun(edge - value);

    private static bool HasYears(Column column, Magnitudes all) =>
        column.Reader is NumberReader { IsAlwaysWhole: true }
        && all.Quantile(0.1) >= 1500
        && all.Quantile(0.9) <= 2100
        && (
            FieldNames.HasWord(column.Name, "yr", "jahr", "année", "annee", "año", "ano", "anno", "season")
            || column.Name.IndexOf("year", StringComparison.OrdinalIgnoreCase) >= 0
        );

    private bool IsFarFromRun(double gap) => gap >= _fromRun && gap >= Spreads * (CoreHigh - CoreLow);
}
