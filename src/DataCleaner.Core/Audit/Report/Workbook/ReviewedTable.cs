namespace DataCleaner.Audit.Report.Workbook;

/// <summary>What a review workbook shows of one table.</summary>
/// <param name="Counts">How many cases each check has, listed or not.</param>
internal sealed record ReviewedTable(
    TableAudit Audit,
    List<ListedCase> Cases,
    Dictionary<string, long> Counts,
    DataSheet Data
)
{
    public long CaseCount => Counts.Values.Sum();

    /// <summary>How many cases are covered by rows that apply to a whole field.</summary>
    public long Gathered => Cases.Sum(row => row.CasesCovered);

    public long LeftOut => CaseCount - Cases.Sum(row => Math.Max(1, row.CasesCovered));
}
