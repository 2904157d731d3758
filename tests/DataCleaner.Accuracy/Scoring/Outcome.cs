using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy.Scoring;

/// <summary>What a check says of a cell, or of a whole record if it has no field. Both numbers count from 1.</summary>
public sealed record Report(
    string Check,
    int Record,
    int? FieldNumber,
    string? Reason,
    string? Suggested,
    double? Confidence
);

/// <summary>A report, compared with the truth.</summary>
/// <param name="Fault">The fault that it points to, or null for a false alarm.</param>
/// <param name="Right">The value in the clean table.</param>
public sealed record Verdict(string Table, Report Report, string? Field, string? Value, string? Right, Fault? Fault)
{
    private const double LeastConfidenceToEmpty = 0.7;

    /// <summary>A change list empties a placeholder, so that counts as a suggestion.</summary>
    public string? Suggested =>
        Report is { Check: "Placeholder", Suggested: null or "", Confidence: null or >= LeastConfidenceToEmpty } ? ""
        : Report.Suggested is null or "" || Field is null ? null
        : Report.Suggested;

    /// <summary>Trimming a value that is wrong in another way does not mend it, but does no harm.</summary>
    public bool IsHarmful =>
        Suggested is not null && Suggested != Right && (Fault is null || Suggested != Value?.Trim());
}

/// <summary>How the checks did on one pair of tables.</summary>
public sealed class Outcome
{
    private readonly ILookup<Fault?, Verdict> _byFault;

    public Outcome(Pair pair, Report[] onDirty, Report[] onClean)
    {
        Pair = pair;
        OnDirty = Judge(pair.Dirty, pair.Faults, onDirty);
        OnClean = Judge(pair.Clean, [], onClean);
        _byFault = OnDirty.ToLookup(verdict => verdict.Fault);
    }

    public Pair Pair { get; }

    public IReadOnlyList<Verdict> OnDirty { get; }

    public IReadOnlyList<Verdict> OnClean { get; }

    /// <summary>The checks that reported the fault.</summary>
    public IEnumerable<string> FindersOf(Fault fault) =>
        _byFault[fault].Select(verdict => verdict.Report.Check).Distinct();

    private Verdict[] Judge(Table table, IReadOnlyList<Fault> faults, Report[] reports)
    {
        var byRecord = faults
            .SelectMany(fault => fault.Cells, (fault, cell) => (Fault: fault, Cell: cell))
            .ToLookup(place => place.Cell.Record);
        Verdict JudgeOne(Report report)
        {
            int record = report.Record - 1;
            if (report.FieldNumber - 1 is not int field || field >= table.Fields.Length)
            {
                // A record may have several faults. The report is taken to mean the one of its own kind.
                Fault? meant = byRecord[record]
                    .Select(place => place.Fault)
                    .MaxBy(fault => fault.Check == report.Check);
                return new Verdict(table.Name, report, null, null, null, meant);
            }
            return new Verdict(
                table.Name,
                report,
                table.Fields[field],
                table.Records[record][field],
                Pair.Clean.Records[record][field],
                byRecord[record].FirstOrDefault(place => place.Cell.Field == field).Fault
            );
        }

        return
        [
            .. reports
                .DistinctBy(report => (report.Check, report.Record, report.FieldNumber))
                .OrderBy(report => (report.Record, report.FieldNumber))
                .Select(JudgeOne),
        ];
    }
}
