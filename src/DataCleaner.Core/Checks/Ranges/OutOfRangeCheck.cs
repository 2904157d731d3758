using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Ranges;

internal sealed class OutOfRangeCheck : CellCheck
{
    private static readonly string[] MonthWords = ["month", "monat", "mois", "mes", "mese", "maand"];

    // A percentage with one of these in its name may be negative, or over 100.
    private static readonly string[] UnboundedWords = ["change", "chg", "growth", "diff", "difference", "increase", "margin", "return", "goal", "target"];

    public override CheckInfo Info { get; } =
        new(AuditCheck.OutOfRange, "Values out of range", Harm.WrongAnswer)
        {
            Finds = "A latitude, longitude, month, day or percentage beyond its limits; the position 0, 0",
            Why = "No place, date or share has such a value.",
        };

    public override (string One, string Several) Verb => ("is out of range", "are out of range");

    public override ValueRule[] ValueRules => [new(Traits.Digit, Learn)];

    public override Func<TableEvidence, RecordJudge?> RecordRule => NullIsland;

    public override bool Judges(Column column) => LimitsOf(column) is not null;

    /// <summary>Programs write latitude 0 with longitude 0 for no place.</summary>
    private static RecordJudge? NullIsland(TableEvidence table)
    {
        static bool MayBeZero(Column column) =>
            column.Reader.IsNumeric && (!column.IsComplete || column.Magnitudes.CountBetween(0, 0) > 0);
        (Column, Column)[] pairs =
        [
            .. CoordinatePairs.Of(table.Columns).Where(pair => MayBeZero(pair.Latitude) && MayBeZero(pair.Longitude)),
        ];
        var nowhere = new Claim(
            Evidence.Sure,
            "0, 0 lies in the open sea, and usually means that there is no position"
        );
        return [MethodImpl(Hot)]
        (block, claims) =>
        {
            foreach ((Column latitude, Column longitude) in pairs)
            {
                ReadOnlySpan<double> latitudes = latitude.MagnitudesIn(block);
                for (int record = 0; record < block.Count; record++)
                {
                    if (latitudes[record] != 0 || longitude.MagnitudesIn(block)[record] != 0)
                        continue;

                    claims.Add(record, latitude, nowhere);
                    claims.Add(record, longitude, nowhere);
                }
            }
        };
    }

    private static ValueJudge? Learn(Column column)
    {
        if (LimitsOf(column) is not var (what, least, most, leastShare))
            return null;
        FieldReader reader = column.Reader;
        long within = column.CountWhere(
            Traits.Digit,
            (in value) => NumberOf(value) >= least && NumberOf(value) <= most
        );
        if (within < leastShare * column.Real)
            return null;

        // Some count longitude from 0 to 360.
        if (
            most == 180
            && reader.IsNumeric
            && column.Magnitudes.CountBetween(180, 360) * 20 > column.Real
            && column.Magnitudes.CountBetween(-180, -1e-9) == 0
        )
        {
            most = 360;
        }

        var claim = new Claim(
            most == 100 ? Evidence.Possible : Evidence.Sure,
            $"A {what} lies from {least} to {most}, as {Phrases.Share(within, column.Real)} do"
        );
        return [MethodImpl(Hot)]
        (in value) => NumberOf(value) is var number && (number < least || number > most) ? claim : null;

        // Months are often written 01 to 12, which makes their field one of codes.
        double NumberOf(in ColumnValue value) =>
            reader.IsNumeric ? value.Magnitude
            : WrittenNumber.TryRead(value.Span, WrittenNumber.Point, out WrittenNumber number) ? number.Value
            : double.NaN;
    }

    private static (string What, int Least, int Most, double LeastShare)? LimitsOf(Column column)
    {
        if (!column.Reader.IsNumeric && column.Type != FieldType.Text)
            return null;
        if (column.Reader.IsNumeric && CoordinatePairs.IsLatitude(column.Name))
            return ("latitude", -90, 90, 0.6);
        if (column.Reader.IsNumeric && CoordinatePairs.IsLongitude(column.Name, column.Table.Table.Fields.Names))
            return ("longitude", -180, 180, 0.6);

        string[] words = FieldNames.WordsOf(column.Name);
        bool IsNamed(params string[] names) =>
            words.Length <= 3
            && words.Any(names.Contains)
            && !words.Any(word => word is "per" or "week" or "year" or "count" or "total" or "age" or "last" or "past");
        if (column.Reader.IsNumeric && IsNamed("percent", "percentage", "pct") && !words.Any(UnboundedWords.Contains))
            return ("percentage", 0, 100, 0.99);

        bool HasMonthField() => column.Table.Table.Fields.Names.Any(name => FieldNames.HasWord(name, MonthWords));
        return IsNamed(MonthWords) && column.Type != FieldType.Number ? ("month", 1, 12, words.Length == 1 ? 0.9 : 0.97)
            : IsNamed("day", "tag", "jour", "dia", "día", "giorno", "dag")
            && column.Type != FieldType.Number
            && HasMonthField()
                ? ("day", 1, 31, 0.9)
            : null;
    }
}
