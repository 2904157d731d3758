using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Calculations.Calendars;

/// <summary>A field that repeats a part of a date field in nearly all records.</summary>
internal sealed record PartOfDate(PartField Field, Column Date, Trial Trial)
{
    private const int FewestNamed = 8,
        FewestUnnamed = 20,
        FewestOfPattern = 3;
    private const double MostBroken = 0.1;

    // Without a name that says so, unrelated records must disagree this often, or both fields are merely constant.
    private const double LeastStrangers = 0.3;

    /// <summary>If the field follows another calendar, or another date, about how many days that is ahead.</summary>
    private int Shift { get; init; }

    /// <summary>How far a fiscal year, a billing month or a time zone may move a part.</summary>
    private int Reach =>
        Field.Part switch
        {
            CalendarPart.Year => 100,
            CalendarPart.Quarter => 31,
            CalendarPart.Month => 10,
            _ => 1,
        };

    public static PartOfDate? Learn(PartField field, Column date)
    {
        const int Grace = 4;
        Block sample = date.Table.Sample;
        ReadOnlySpan<double> dates = date.MagnitudesIn(sample);
        ReadOnlySpan<int> ids = sample.Ids(field.Column.Index);
        var pair = new PartOfDate(field, date, new Trial(field.Column, date));
        (Trial trial, int strangers, int previous) = (pair.Trial, 0, PartField.Unread);
        for (int record = 0; record < Trial.SizeFor(date.Table); record++)
        {
            int written = field.NumberOf(ids[record]);
            if (written == PartField.Unread || double.IsNaN(dates[record]))
                continue;

            int actual = field.PartOf(dates[record]);
            trial.Add(record, written == actual || !pair.Disagrees(sample, record));
            (strangers, previous) = (strangers + (actual == previous ? 0 : 1), written);
            if (trial.Broken.Count > Grace + (2 * MostBroken * trial.Count))
                return null;
        }

        bool isEnough = field.IsNamed
            ? trial.Count >= FewestNamed
            : trial.Count >= FewestUnnamed && strangers >= LeastStrangers * trial.Count;
        if (!isEnough || !trial.BreaksAtMost(MostBroken))
            return null;

        bool IsShiftedBy(int days) =>
            trial.Broken.Count(record => pair.FitsWithin(days, sample, record))
            >= Math.Max(FewestOfPattern, trial.Broken.Count * 0.75);
        return pair with
        {
            Shift =
                IsShiftedBy(pair.Reach) ? pair.Reach
                : IsShiftedBy(-pair.Reach) ? -pair.Reach
                : 0,
        };
    }

    public void AddDisagreements(Block block, List<(int Record, PartOfDate Pair)> found)
    {
        ReadOnlySpan<double> dates = Date.MagnitudesIn(block);
        ReadOnlySpan<int> ids = block.Ids(Field.Column.Index);
        for (int record = 0; record < ids.Length; record++)
        {
            if (
                Field.NumberOf(ids[record]) is not PartField.Unread and var written
                && !double.IsNaN(dates[record])
                && written != Field.PartOf(dates[record])
                && Disagrees(block, record)
                && !(Shift != 0 && FitsWithin(Shift, block, record))
            )
            {
                found.Add((record, this));
            }
        }
    }

    public int Written(Block block, int record) => Field.NumberOf(block.Ids(Field.Column.Index)[record]);

    /// <summary>The date as it is written, where a magnitude is in universal time.</summary>
    public int Actual(Block block, int record) =>
        Field.PartOf(Date.MagnitudesIn(block)[record] + (Scan(block, record).OffsetMinutes / 1440.0) + 1e-8);

    private WrittenDate Scan(Block block, int record) =>
        DateScanner.TryRead(Date.ValueAt(block, record).Span, DateWords.European, out WrittenDate date)
            ? date
            : default;

    /// <summary>A bare year has no month, an interval no single day, and a year of two digits no century.</summary>
    private bool Disagrees(Block block, int record)
    {
        WrittenDate date = Scan(block, record);
        DateParts needed = Field.Part switch
        {
            CalendarPart.Year => DateParts.Year,
            CalendarPart.Quarter or CalendarPart.Month => DateParts.Month,
            CalendarPart.Day => DateParts.Day,
            _ => DateParts.Date,
        };
        int difference = Written(block, record) - Actual(block, record);
        return (date.Parts & needed) == needed && (date.HasShortYear ? difference % 100 : difference) != 0;
    }

    private bool FitsWithin(int days, Block block, int record) =>
        Field.PartOf(Date.MagnitudesIn(block)[record] + days) == Written(block, record);
}
