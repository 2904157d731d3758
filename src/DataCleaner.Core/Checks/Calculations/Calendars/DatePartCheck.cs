using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Calculations.Calendars;

internal sealed class DatePartCheck : CellCheck
{
    private const int MostDates = 24;

    public override CheckInfo Info { get; } =
        new(AuditCheck.DatePart, "Parts that disagree with their date", Harm.WrongAnswer)
        {
            Finds = "A year, quarter, month, day, weekday or age that disagrees with the record's date",
            Why = "The record gives two different dates, so at least one is wrong.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("disagrees with its date", "disagree with their dates");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table => AgeAndBirth.In(table.Columns) is { } ages ? Learn(table) + ages.Judge : Learn(table);

    private static RecordJudge? Learn(TableEvidence table)
    {
        Column[] all = table.Columns.All,
            dates = Array.FindAll(all, column => column.Reader.IsDate);
        if (dates.Length == 0)
            return null;

        // A part belongs to the date that it agrees with best.
        PartOfDate? Best(Column column) =>
            PartField
                .Of(column)
                .SelectMany(
                    _ => dates.OrderBy(date => Math.Abs(date.Index - column.Index)).Take(MostDates),
                    PartOfDate.Learn
                )
                .OfType<PartOfDate>()
                .OrderByDescending(pair => pair.Trial.Kept.Count - pair.Trial.Broken.Count)
                .FirstOrDefault();
        List<PartOfDate> pairs = [.. table.Columns.Store.ForEachColumn(index => Best(all[index])).OfType<PartOfDate>()];
        return pairs.Count == 0 ? null : (block, claims) => Judge(pairs, block, claims);
    }

    private static void Judge(List<PartOfDate> pairs, Block block, Claims claims)
    {
        var found = new List<(int Record, PartOfDate Pair)>();
        pairs.ForEach(pair => pair.AddDisagreements(block, found));
        foreach (var cells in found.GroupBy(each => (each.Record, each.Pair.Date), each => each.Pair))
        {
            ((int record, Column date), PartOfDate pair) = (cells.Key, cells.First());
            if (!claims.IsSound(record, date))
                continue;

            // Two parts that both disagree with the date outvote it.
            if (cells.Select(each => each.Field.Part).Distinct().Count() > 1)
            {
                IEnumerable<string> parts = cells.Select(each =>
                    $"{each.Field.Column.Name} is {Phrases.Quoted(block.String(record, each.Field.Column.Index))}"
                );
                claims.Add(
                    record,
                    date,
                    new Claim(Evidence.Likely, "It disagrees with its parts: " + string.Join(" and ", parts))
                );
                continue;
            }

            foreach (PartOfDate each in cells)
                claims.Add(record, each.Field.Column, ClaimOnPart(each, pairs, block, record));
        }
    }

    private static Claim ClaimOnPart(PartOfDate pair, List<PartOfDate> pairs, Block block, int record)
    {
        int actual = pair.Actual(block, record);
        string reason =
            $"{pair.Date.Name} is {Phrases.Quoted(block.String(record, pair.Date.Index))}, which is {pair.Field.Describe(actual)}; the two agree in {pair.Trial.Share}";

        // A wrong date would nearly always fall on another weekday too.
        bool weekdayAgrees = pairs.Exists(other =>
            other.Date == pair.Date
            && other.Field.Part == CalendarPart.Weekday
            && other.Written(block, record) == other.Actual(block, record)
        );
        return weekdayAgrees || NeighboursConfirm(pair, block, record)
            ? new Claim(Evidence.Sure, reason, pair.Field.Spelling(actual), Evidence.Likely)
            : new Claim(Evidence.Probable, reason);
    }

    /// <summary>Whether the records before and after leave no room for a date that has the part as it is written.</summary>
    private static bool NeighboursConfirm(PartOfDate pair, Block block, int record)
    {
        const int FarthestDays = 62;
        double date = Math.Floor(DateAt(0)),
            before = Math.Floor(DateAt(-1)),
            after = Math.Floor(DateAt(1)),
            first = Math.Min(before, after),
            span = Math.Abs(after - before);
        return date >= first
            && date <= first + span
            && span <= FarthestDays
            && (
                (date - before == after - date && span > 0)
                || Enumerable
                    .Range(0, (int)span + 1)
                    .All(day => pair.Field.PartOf(first + day) != pair.Written(block, record))
            );

        double DateAt(int offset)
        {
            long number = block.FirstRecord + record + offset;
            if (record + offset >= 0 && record + offset < block.Count)
                return pair.Date.MagnitudesIn(block)[record + offset];
            if (number < 1 || number > pair.Date.Table.RecordCount)
                return double.NaN;

            using Block other = pair.Date.Table.Store.BlockOf(number);
            return pair.Date.ValueAt(other, (int)(number - other.FirstRecord)).Magnitude;
        }
    }
}
