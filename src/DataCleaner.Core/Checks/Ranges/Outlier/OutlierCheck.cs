using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Positions;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Ranges.Outlier;

internal sealed class OutlierCheck : CellCheck
{
    // A record with outliers in this many amounts or dates is a total, or a true extreme.
    private const int FieldsOfAnExtreme = 2;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Outlier, "Outliers", Harm.WrongAnswer)
        {
            Finds = "A number or date that lies far from all the others",
            Why = "One wrong digit or sign can move a value far from all the others.",
        };

    public override (string One, string Several) Verb => ("lies far from the rest", "lie far from the rest");

    public override ValueRule[] ValueRules => [new(Traits.Digit, column => Outliers.Learn(column)?.Judge)];

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
        {
            RecordJudge? farPoints = FarPoints.Learn(table.Columns);
            List<UnitGroups> grouped = [.. UnitGroups.Find(table.Columns)];
            return (block, claims) =>
            {
                grouped.ForEach(groups => groups.Judge(block, claims));
                DoubtExtremeRecords(claims);
                farPoints?.Invoke(block, claims);
            };
        };

    public override bool Judges(Column column) =>
        (column.Reader.IsNumeric || column.Reader.IsDate) && column.Reader.Fitting >= Outliers.FewestCells;

    private static void DoubtExtremeRecords(Claims claims)
    {
        IEnumerable<ClaimedCell> extremes = claims
            .Own()
            .Where(cell => cell.Claim is { IsReportable: true, Suggested: null })
            .GroupBy(cell => (cell.Record, IsTime: cell.Claim.Detail is Extreme.Time))
            .Where(record => record.Count() >= FieldsOfAnExtreme)
            .SelectMany(record => record)
            .Where(cell => cell.Claim.Detail is not Extreme.MoreThanTotal);
        foreach ((int record, Column column, Claim claim) in extremes)
            claims.Set(record, column, claim with { Confidence = Evidence.Doubtful });
    }
}
