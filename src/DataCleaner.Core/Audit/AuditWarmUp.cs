using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit;

/// <summary>
/// Audits a small made-up table on another core. It has so little to read that it gets ahead of the user's first audit,
/// which then finds the code of the later steps compiled.
/// </summary>
public static class AuditWarmUp
{
    private const int Records = 120;

    private static int _hasStarted;

    /// <summary>Only the first call in a process does anything.</summary>
    public static void Start(AuditOptions options)
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _hasStarted, 1) == 0)
        {
            _ = Task.Factory.StartNew(
                () => Run(options.Checks),
                default,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    internal static List<Finding> Run(IReadOnlyCollection<AuditCheck> checks)
    {
        using var table = new FileTable(
            "t",
            new SourceFile("t", new MemoryStream(Utf8Text.Encode(MadeUpTable())), null),
            new ReadOptions(),
            new SilentHost()
        );
        return [.. new TableAudit(table, new AuditOptions(checks)).Findings];
    }

    /// <summary>The commonest types of field, and a record with faults so that the code that reports them runs too.</summary>
    private static string MadeUpTable()
    {
        string[] places = ["north meadow", "south forest", "river island"];
        var text = new StringBuilder("id,code,date,place,region,amount,count\n");
        for (int id = 1; id <= Records; id++)
        {
            text.Append(
                FormattableString.Invariant(
                    $"{id},AB{1000 + (id * 7)},2020-{1 + (id % 12):00}-{1 + (id % 28):00},{places[id % 3]},R{id % 3},{10 + (id * 7 % 31)}.25,{id % 9}\n"
                )
            );
        }
        return text.Append("7,ab-1,03/15/2020,north meadwo,R1,98765.25,n/a\n,AB1, x,south forest,R2,,1\n").ToString();
    }
}
