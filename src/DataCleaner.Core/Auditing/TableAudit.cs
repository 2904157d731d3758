using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>Runs many checks on one reading of a table, with more only for those that must apply or confirm what they learned.</summary>
public sealed class TableAudit
{
    public TableAudit(Table table, AuditOptions options)
    {
        // Several checks hold hashes at once, beside the gathered values.
        table.MemoryBudget = Math.Min(table.MemoryBudget, options.MemoryLimit / 2);
        var plan = new AuditPlan(table, options);
        foreach (AuditRule rule in AuditRules.All.Where(rule => plan.Wants(rule.Check, rule.Gravest)))
            rule.AddTo(plan);
        plan.Add(new TableInfoCheck(table), info => plan.Info = info);
        if (options.ProfilesFields)
        {
            plan.Add(new FieldProfileCheck(plan.Values, gathers: false), profile =>
                Fields.Add(FieldPortrait.Of(profile))
            );
        }

        if (plan.Checks.OfType<OddValueCheck>().FirstOrDefault() is { } odd)
        {
            HashSet<OddKind> kinds = plan.WantedOddKinds();
            plan.Add(odd, value => OddValues += kinds.Contains(value.Oddity.Kind) ? 1 : 0);
        }
        table.WarnsOfBrokenRecords = !options.Checks.Contains(AuditCheck.BrokenRecord);

        ReadTogether(table, [.. plan.Checks.Select(check => (BatchExaminer)check.Examine), NoteLastPosition]);
        while (plan.Checks.Select(check => check.NextReading()).OfType<BatchExaminer>().ToArray() is [_, ..] further)
            ReadTogether(table, further);
        plan.Checks.ForEach(check => check.Finish());

        Info = plan.Info;
        Options = options;
        Repair = plan.Fix("Repair-Table", arguments: plan.EmptinessArguments);
        Inapplicable = plan.Inapplicable;
        Faults =
        [
            .. plan
                .Conclusions.SelectMany(conclude => conclude())
                .Where(fault => plan.Wants(fault.Check, fault.Severity) && !plan.Omits.Exists(omits => omits(fault)))
                .OrderByDescending(fault => fault.Severity)
                .ThenBy(fault => fault.Severity == Severity.Info && AuditRules.Of(fault.Check).HasUnsureNotes)
                .ThenBy(fault => AuditRules.RankOf(fault.Check)),
        ];
    }

    /// <summary>Null for piped records.</summary>
    public string? Path => Info.Path;

    public long RecordCount => Info.RecordCount;

    /// <summary>Gravest first.</summary>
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

    internal long OddValues { get; private set; }

    internal List<Fault> Faults { get; }

    internal AuditOptions Options { get; }

    /// <summary>The call that makes all the safe fixes.</summary>
    internal CommandLine Repair { get; }

    internal IReadOnlyCollection<AuditCheck> Inapplicable { get; }

    internal TableInfo Info { get; }

    internal List<FieldPortrait> Fields { get; } = [];

    /// <summary>The last line of a file, or the last of the piped records.</summary>
    internal long LastPosition { get; private set; }

    private Action NoteLastPosition(Batch batch) =>
        () =>
            LastPosition =
                (batch.FirstLine is { } line ? line + batch.LineCount : batch.FirstRecord + batch.RecordCount) - 1;

    private static void ReadTogether(Table table, BatchExaminer[] examiners) =>
        table.Read(batch => examiners.Aggregate((Action?)null, (merges, examine) => merges + examine(batch)));
}
