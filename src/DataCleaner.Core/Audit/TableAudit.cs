using DataCleaner.Audit.Baselines;
using DataCleaner.Audit.Report;
using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Layout;
using DataCleaner.Columns;
using DataCleaner.Formats.Delimited;
using DataCleaner.Profiles;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit;

/// <summary>Runs many checks on one reading of a table. Only duplicate records and declared rules can need another.</summary>
public sealed class TableAudit
{
    private readonly CaseList? _cases;
    private readonly CaseFilter? _filter;

    public TableAudit(Table table, AuditOptions options, Baseline? baseline = null)
        : this(table, options with { History = baseline?.History }, baseline, null) { }

    /// <param name="collector">Receives every case, for a new baseline.</param>
    internal TableAudit(Table table, AuditOptions options, Baseline? baseline, CaseCollector? collector)
    {
        // Several checks hold hashes at once, beside the store.
        table.MemoryBudget = Math.Min(table.MemoryBudget, options.MemoryLimit / 2);
        table.WarnsOfBrokenRecords = !options.Checks.Contains(AuditCheck.BrokenRecord);
        _cases = options.ListsCases ? new CaseList(table, options.Key) : null;
        var plan = new AuditPlan(table, options, collector is not null ? collector.Add : _cases is null ? null : List);
        collector?.Start(plan.UseColumns());
        plan.Filter = _filter = CaseFilter.For(plan, baseline);
        foreach (Check check in AllChecks.List.Where(check => plan.Wants(check.Name, check.Info.Severity)))
            check.Plan(plan);
        plan.Add(new TableInfoQuery(table), info => plan.Info = info);
        if (options.ProfilesFields || _cases is not null)
            plan.UseColumns();

        Read(plan);
        JudgeCells(plan);
        (Info, Options) = (plan.Info, options);
        Inapplicable =
        [
            .. plan.Inapplicable,
            .. options.Checks.Where(check => !CanJudge(check, table, Info)),
            .. options.Checks.Where(check => options.Ignores?.Invoke(check, null) == true),
        ];
        Repair = plan.Commands.Fix("Repair-Table", arguments: plan.Commands.Emptiness);

        // Removing a field can rename others, so that fix must be the last in a report.
        Faults =
        [
            .. plan.Faults()
                .Select(fault => _filter?.Adjust(fault) ?? fault)
                .OrderByDescending(fault => fault.Severity)
                .ThenBy(fault => fault.Check == AuditCheck.EmptyField)
                .ThenByDescending(fault => fault.LikelyHarm),
        ];
        AcceptedCount = baseline is null ? null : _filter!.AcceptedCount;
        Cases = _cases?.InOrder(plan.Columns!) ?? [];
        Columns = _cases is null ? null : plan.Columns;
        if (options.ProfilesFields)
        {
            Fields = [.. FieldProfileQuery.Describe(plan.Columns!).Zip(plan.Columns!.All, FieldPortrait.Of)];
            TopCases = TopCase.Of(Faults, plan.Columns);
            Copy = CopyFacts.Of(table, options.Reading);
        }
    }

    /// <summary>Null for piped records.</summary>
    public string? Path => Info.Path;

    public long RecordCount => Info.RecordCount;

    /// <summary>How many cases were left out because the baseline accepts them. Null if there is no baseline.</summary>
    public long? AcceptedCount { get; }

    /// <summary>Gravest first, and then by likely harm.</summary>
    public IEnumerable<Finding> Findings =>
        Faults.Select(fault => new Finding(
            Info.Path,
            fault.Check.ToString(),
            fault.Severity,
            fault.Field,
            fault.Cases.Count,
            fault.Cases.FirstLine,
            fault.Cases.FirstValue,
            Visible.Text(fault.TerminalMessage),
            fault.Lists.For(Info.Path, Options.Reading)
        ));

    /// <summary>In file order, if the options asked for them. They can be read once, while the table is open.</summary>
    public IEnumerable<AuditCase> Cases { get; }

    /// <summary>The stored table, if the options asked for cases. It lasts while the table is open.</summary>
    internal ColumnSet? Columns { get; }

    internal long OddValues { get; private set; }

    internal List<Fault> Faults { get; }

    internal AuditOptions Options { get; }

    /// <summary>The call that makes all the safe fixes.</summary>
    internal CommandLine Repair { get; }

    /// <inheritdoc cref="AuditPlan.Inapplicable"/>
    internal IReadOnlyCollection<AuditCheck> Inapplicable { get; }

    internal TableInfo Info { get; }

    internal List<FieldPortrait> Fields { get; } = [];

    internal List<TopCase> TopCases { get; } = [];

    /// <summary>Known only if the options ask for what a report shows.</summary>
    internal CopyFacts? Copy { get; }

    /// <summary>The last line of a file, or the last of the piped records.</summary>
    internal long LastPosition { get; private set; }

    /// <summary>Whether any of the chosen checks can find something as grave as the options ask for.</summary>
    public static bool RunsAnyCheck(AuditOptions options, Baseline? baseline = null) =>
        options.Checks.Any(check =>
            check switch
            {
                AuditCheck.Schema when options.Schema is null => false,
                AuditCheck.Condition when options.Conditions.Count == 0 => false,
                AuditCheck.Drift when baseline is null => false,
                AuditCheck.DarwinCore when options.Standard is null => options.SeverityOf(check, Severity.Info)
                    >= options.LeastSeverity,
                _ => options.SeverityOf(check, AllChecks.Named(check).Info.Severity) >= options.LeastSeverity,
            }
        );

    /// <summary>Whether a table of this sort and size could have the fault at all.</summary>
    private static bool CanJudge(AuditCheck check, Table table, TableInfo info) =>
        check switch
        {
            AuditCheck.Header or AuditCheck.Schema or AuditCheck.Drift => true,
            AuditCheck.Encoding => table is FileTable && info.FieldCount > 0,
            AuditCheck.Gremlin or AuditCheck.Mojibake or AuditCheck.PadWhitespace => info.FieldCount > 0,
            AuditCheck.DuplicateRecord or AuditCheck.SimilarRecord => info.RecordCount > 1,
            AuditCheck.DuplicateField => info.RecordCount > 1 && info.FieldCount > 1,
            _ => info.RecordCount > 0,
        };

    private static void ReadTogether(Table table, BatchExaminer[] examiners) =>
        table.Read(batch => examiners.Aggregate((Action?)null, (merges, examine) => merges + examine(batch)));

    private void List(Cases group, Case one) => _cases!.Add(group, _filter?.WithCorrection(group.Check, one) ?? one);

    private void Read(AuditPlan plan)
    {
        // The store takes each batch first, because a baseline looks there for the key of a case's record.
        BatchExaminer[] first =
        [
            NoteLastPosition,
            batch => plan.Columns?.Store.Examine(batch) + _cases?.Survey(batch),
        ];
        ReadTogether(plan.Table, [.. first, .. plan.Queries.Select(query => (BatchExaminer)query.Examine)]);
        while (plan.Queries.Select(query => query.NextReading()).OfType<BatchExaminer>().ToArray() is [_, ..] further)
            ReadTogether(plan.Table, further);
        plan.Queries.ForEach(query => query.Finish());
    }

    private void JudgeCells(AuditPlan plan)
    {
        if (plan.CellChecks.Count == 0)
            return;

        var search = new CellSearch(plan.Columns!, AllChecks.OfCells, plan.CellChecks.ContainsKey);
        plan.Inapplicable.UnionWith(
            plan.CellChecks.Keys.Where(check => !search.HadSomethingToJudge(check)).Select(check => check.Name)
        );
        CorrectedCells? corrected = _filter?.CorrectedCells(plan.CellChecks.ContainsKey);
        search.Run(
            Evidence.LeastToReport,
            (block, found) =>
            {
                List<OddCell> cells = corrected?.AddTo(found, block) ?? found;
                return () =>
                {
                    // Other checks leave an odd cell alone, even if it is accepted.
                    if (plan.OnAnyOddCell is { } note)
                        cells.ForEach(note);
                    (_filter?.Admitted(cells) ?? cells).ForEach(Take);
                };
            }
        );

        void Take(OddCell cell)
        {
            OddValues++;
            plan.CellChecks[cell.Check](cell);
        }
    }

    private Action NoteLastPosition(Batch batch) =>
        () =>
            LastPosition =
                (batch.FirstLine is { } line ? line + batch.LineCount : batch.FirstRecord + batch.RecordCount) - 1;
}
