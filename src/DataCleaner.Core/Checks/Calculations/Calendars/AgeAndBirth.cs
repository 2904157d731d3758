using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Calculations.Calendars;

/// <summary>A field of ages that follows from a date or year of birth in nearly all records.</summary>
/// <param name="At">The date at which the age was taken; null if that is one day for the whole table.</param>
/// <param name="Offset">The usual result of <see cref="Residual"/>.</param>
internal sealed record AgeAndBirth(Column Age, Column Birth, Column? At, double Offset, Trial Trial)
{
    private const int FewestRecords = 20,
        MostDates = 8;

    // Birthdays, rounding and a table that was filled in over some months explain this many years.
    private const double Slack = 2,
        MostBroken = 0.05,
        DaysInYear = 365.25;

    public static AgeAndBirth? In(ColumnSet table)
    {
        Column? age = Array.Find(table.All, each => each.Reader.IsNumeric && FieldNames.HasWord(each.Name, "age")),
            birth = Array.Find(table.All, IsBirth);
        if (age is null || birth is null || age == birth)
            return null;

        return table
            .All.Where(each => each != birth && HasFullDates(each))
            .Take(MostDates)
            .Prepend(null)
            .Select(at => Learn(age, birth, at))
            .OfType<AgeAndBirth>()
            .OrderByDescending(each => each.Trial.Kept.Count)
            .FirstOrDefault();
    }

    public void Judge(Block block, Claims claims)
    {
        for (int record = 0; record < block.Count; record++)
        {
            double error = Residual(block, record) - Offset;
            if (Math.Abs(error) > Slack && claims.IsSound(record, Birth) && (At is null || claims.IsSound(record, At)))
            {
                string born = Phrases.Quoted(block.String(record, Birth.Index)),
                    expected = Age.Reader.Show(Math.Round(Age.MagnitudesIn(block)[record] - error)),
                    reason = $"{Birth.Name} is {born}, so the age should be about {expected}; the two agree in {Trial.Share}";
                claims.Add(record, Age, new(Evidence.Probable, reason));
            }
        }
    }

    private static bool HasFullDates(Column column) => column.Reader is DateReader { IsDate: true, HasShortYears: false };

    private static bool IsBirth(Column column) =>
        FieldNames.HasWord(column.Name, "birth", "birthday", "birthdate", "born", "dob")
        && (HasFullDates(column) || (column.Type == FieldType.Integer && column.Magnitudes.Median is > 1000 and < 2200));

    private static AgeAndBirth? Learn(Column age, Column birth, Column? at)
    {
        var pair = new AgeAndBirth(age, birth, at, 0, new Trial(age, birth));
        (int Record, double Residual)[] known =
        [
            .. Enumerable
                .Range(0, Trial.SizeFor(age.Table))
                .Select(record => (record, residual: pair.Residual(age.Table.Sample, record)))
                .Where(each => !double.IsNaN(each.residual))
                .OrderBy(each => each.residual),
        ];
        if (known.Length < FewestRecords)
            return null;

        double median = known[known.Length / 2].Residual;
        foreach ((int record, double residual) in known)
            pair.Trial.Add(record, Math.Abs(residual - median) <= Slack);
        return pair.Trial.BreaksAtMost(MostBroken) ? pair with { Offset = median } : null;
    }

    private static double YearsOf(Column column, Block block, int record) =>
        column.MagnitudesIn(block)[record] / (column.Reader.IsDate ? DaysInYear : 1);

    /// <summary>In years. It is about the same in all correct records, and NaN if a cell is empty.</summary>
    private double Residual(Block block, int record) =>
        Age.MagnitudesIn(block)[record] + YearsOf(Birth, block, record) - (At is null ? 0 : YearsOf(At, block, record));
}
