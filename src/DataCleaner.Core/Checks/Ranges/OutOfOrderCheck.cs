using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Ranges;

internal sealed class OutOfOrderCheck : CellCheck
{
    private const int MostDates = 24,
        Neighbours = 2,
        FewestWithin = 30,
        MostSampled = 4000;

    private static readonly string[][] Opposites =
    [
        ["start", "end"],
        ["start", "stop"],
        ["start", "finish"],
        ["begin", "end"],
        ["started", "ended"],
        ["min", "max"],
        ["minimum", "maximum"],
        ["low", "high"],
        ["lo", "hi"],
        ["lower", "upper"],
        ["from", "to"],
        ["first", "last"],
        ["earliest", "latest"],
        ["birth", "death"],
        ["born", "died"],
        ["von", "bis"],
        ["beginn", "ende"],
        ["début", "fin"],
        ["debut", "fin"],
        ["inicio", "fin"],
    ];

    public override CheckInfo Info { get; } =
        new(AuditCheck.OutOfOrder, "Values out of order", Harm.WrongAnswer)
        {
            Finds = "An end before its start, or a maximum below its minimum",
            Why = "One of the two values must be wrong, or they were swapped.",
        };

    public override (string One, string Several) Verb => ("is out of order", "are out of order");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
            FindOrders(table.Columns) is [_, ..] orders
                ? (block, claims) => orders.ForEach(order => Judge(order, block, claims))
                : null;

    private static List<Order> FindOrders(ColumnSet table)
    {
        Column[] ordered = Array.FindAll(table.All, column => column.Reader.IsNumeric || column.Reader.IsDate);
        List<(Column First, Column Second)> named = [.. NamedPairs(ordered)];
        HashSet<Column> paired = [.. named.SelectMany(pair => (Column[])[pair.First, pair.Second])];
        Column[] dates = [.. ordered.Where(column => column.Reader.IsDate).Take(MostDates)];
        IEnumerable<(Column First, Column Second)> unnamed = dates
            .SelectMany((first, i) => dates.Skip(i + 1).Select(second => (first, second)))
            .Concat(
                ordered.SelectMany(
                    (first, i) =>
                        ordered
                            .Skip(i + 1)
                            .Take(Neighbours)
                            .Where(second => AreAlike(first, second))
                            .Select(second => (first, second))
                )
            );
        return
        [
            .. named
                .Select(pair => Order.Of(pair.First, pair.Second))
                .Where(HoldsAsNamed)
                .SelectMany(range =>
                    MiddleOf(range, ordered) is { } middle
                        ? (Order[])
                            [
                                range with
                                {
                                    Middle = middle,
                                },
                                Order.Of(range.First, middle),
                                Order.Of(middle, range.Second) with
                                {
                                    BlamesFirst = true,
                                },
                            ]
                        : [range]
                ),
            .. unnamed
                .Where(pair => !(paired.Contains(pair.First) && paired.Contains(pair.Second)))
                .SelectMany(pair => (Order[])[Order.Of(pair.First, pair.Second), Order.Of(pair.Second, pair.First)])
                .Where(HoldsUnnamed),
        ];
    }

    /// <summary>Names are not enough, since a journey may as well start east of its end as west.</summary>
    private static bool HoldsAsNamed(Order order) =>
        order.Compared > 0
        && order.Broken <= Math.Max(order.Compared >= 3 ? 1 : 0, order.Compared / (order.First.Reader.IsDate ? 4 : 10));

    /// <summary>Unrelated records must often break the order, or it says no more than that one field is the larger.</summary>
    private static bool HoldsUnnamed(Order order)
    {
        // Dates that keep an order are steps of one process, so they may have more exceptions than numbers.
        (int fewest, int oneIn, int perBroken) = order.First.Reader.IsDate ? (30, 10, 40) : (100, 3, 100);

        return order.Compared >= fewest
            && order.Broken <= Math.Max(1, order.Compared / perBroken)
            && order.Equal * 10 < order.Compared * 9
            && Order.Of(order.First, order.Second, shift: 1) is var strangers
            && strangers.Broken * oneIn >= strangers.Compared;
    }

    [MethodImpl(Hot)]
    private static void Judge(Order order, Block block, Claims claims)
    {
        (Column first, Column second) = (order.First, order.Second);
        ReadOnlySpan<double> firsts = first.MagnitudesIn(block),
            seconds = second.MagnitudesIn(block);
        for (int record = 0; record < firsts.Length; record++)
        {
            if (
                !(
                    firsts[record] > seconds[record]
                    && IsBroken(first, firsts[record], seconds[record])
                    && CanCompare(first)
                    && CanCompare(second)
                )
            )
            {
                continue;
            }

            // The fault is as likely in the first cell, so it takes a third to point there.
            bool blamesFirst =
                order.BlamesFirst
                || (
                    order.Middle?.MagnitudesIn(block)[record] is { } middle
                    && middle <= seconds[record]
                    && middle < firsts[record]
                );
            (Column wrong, Column other) = blamesFirst ? (first, second) : (second, first);
            string kept = $"{Visible.Number(order.Compared - order.Broken)} of {Visible.Number(order.Compared)}",
                records = first.Table.RecordCount > Math.Min(MostSampled, first.Table.Sample.Count)
                    ? "sampled records"
                    : "records",
                relation = blamesFirst ? "no less"
                : first.Reader.IsDate ? "no later"
                : "no greater",
                reason =
                    $"{other.Name} is {Phrases.Quoted(block.String(record, other.Index))}, but in {kept} {records} it is {relation} than {wrong.Name}";
            claims.Add(
                record,
                wrong,
                new Claim(order.Broken * 100 <= order.Compared ? Evidence.Probable : Evidence.Possible, reason)
            );

            // A bare year or month gives no day to compare.
            bool CanCompare(Column column) =>
                claims.IsSound(record, column)
                && (
                    !column.Reader.IsDate
                    || block.Text(record, column.Index).Count > "yyyy-MM".Length
                    || column.MeanLength < 8
                );
        }
    }

    /// <summary>A date without a time may mean any hour of its day, and a year of two digits any century.</summary>
    private static bool IsBroken(Column column, double first, double second) =>
        !(column.Reader is DateReader { HasShortYears: true } && first - second > 20 * 365)
        && (!column.Reader.IsDate || second != Math.Floor(second) || first >= second + 1);

    private static IEnumerable<(Column, Column)> NamedPairs(Column[] fields)
    {
        ILookup<string, Column> byName = fields.ToLookup(column => string.Concat(FieldNames.WordsOf(column.Name)));
        foreach (Column first in fields)
        {
            string name = string.Concat(FieldNames.WordsOf(first.Name));
            IEnumerable<Column> partners = Opposites
                .Where(pair => name.Contains(pair[0]))
                .SelectMany(pair => byName[name.Replace(pair[0], pair[1])])
                .Where(second => second.Reader.IsDate == first.Reader.IsDate);
            if (
                partners.FirstOrDefault() is { } second
                && !CountsGrade(first, byName)
                && (first.Reader.IsDate || !FieldNames.HasWord(first.Name, "day", "month", "hour", "minute", "time"))
            )
            {
                yield return (first, second);
            }
        }
    }

    /// <summary>n_low and n_high count things of two grades, as do low and high beside a medium.</summary>
    private static bool CountsGrade(Column low, ILookup<string, Column> byName) =>
        low.Reader is NumberReader { IsAlwaysWhole: true }
        && FieldNames.HasWord(low.Name, "low")
        && (
            FieldNames.WordsOf(low.Name)[0] is "n" or "num" or "number" or "count"
            || byName.Contains(string.Concat(FieldNames.WordsOf(low.Name)).Replace("low", "medium"))
            || byName.Contains(string.Concat(FieldNames.WordsOf(low.Name)).Replace("low", "moderate"))
        );

    /// <summary>A field beside a range that nearly always lies within it, such as an estimate or a mean.</summary>
    private static Column? MiddleOf(Order range, Column[] ordered) =>
        ordered
            .Where(column =>
                column.Index >= range.First.Index - 1
                && column.Index <= range.Second.Index + 1
                && column != range.First
                && column != range.Second
                && range.First.Reader.IsNumeric
            )
            .FirstOrDefault(column =>
                ((Order[])[Order.Of(range.First, column), Order.Of(column, range.Second)]).All(order =>
                    order.Compared >= FewestWithin && HoldsAsNamed(order)
                )
                && Order.Of(range.First, column, shift: 1) is var strangers
                && strangers.Broken * 10 >= strangers.Compared
            );

    private static bool AreAlike(Column first, Column second) =>
        first.Reader.IsNumeric
        && first.Type == second.Type
        && first.Distinct >= 10
        && second.Distinct >= 10
        && !(first.Name + second.Name).Any(char.IsDigit);

    /// <summary>How often, in the sample, the first column is greater than the second, and how often equal.</summary>
    private sealed record Order(Column First, Column Second, int Compared, int Broken, int Equal)
    {
        /// <summary>A third column that lies between the two.</summary>
        public Column? Middle { get; init; }

        public bool BlamesFirst { get; init; }

        /// <param name="shift">1 compares each record with an unrelated one.</param>
        public static Order Of(Column first, Column second, int shift = 0)
        {
            ReadOnlySpan<double> firsts = first.MagnitudesIn(first.Table.Sample),
                seconds = second.MagnitudesIn(first.Table.Sample);
            (int compared, int broken, int equal) = (0, 0, 0);
            for (int i = shift; i < Math.Min(firsts.Length, MostSampled); i++)
            {
                compared += double.IsNaN(firsts[i] + seconds[i - shift]) ? 0 : 1;
                broken += firsts[i] > seconds[i - shift] ? 1 : 0;
                equal += firsts[i] == seconds[i - shift] ? 1 : 0;
            }
            return new(first, second, compared, broken, equal);
        }
    }
}
