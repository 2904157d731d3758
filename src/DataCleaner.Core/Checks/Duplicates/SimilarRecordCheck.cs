using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Identity;
using DataCleaner.Matching.Records;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

internal sealed class SimilarRecordCheck : Check
{
    // In larger tables the search would take longer than all the other checks together.
    private const int MostForCopies = 100_000,
        MostForMatching = 20_000;

    public override CheckInfo Info { get; } =
        new(AuditCheck.SimilarRecord, "Similar records", Harm.WrongAnswer)
        {
            Finds = "One person or thing that was entered twice, with small differences or under another id",
            Why = "It is counted twice, and each record may hold only part of what is known.",
            Fix = "Merge-Record",
        };

    public override void Plan(AuditPlan plan)
    {
        var reading = new Reading(plan);
        plan.Queries.Add(reading);
        plan.Conclude(() => reading.Columns is { RecordCount: > 1 } table ? Search(plan, table) : []);
    }

    private Fault[] Search(AuditPlan plan, ColumnSet table)
    {
        bool mayBeList = Subject.MayBeList(plan.Table.Fields.Names),
            isSmall = table.RecordCount <= MostForMatching;
        Subject? subject = mayBeList && isSmall && new Subject(table, false) is { IsList: true } list ? list : null;
        var copies = new Copies(table);
        if (subject is null && copies.Stamps.Length == 0)
            return [];

        List<GroupMember[]> groups = new SimilarGroups(table, subject, copies, SimilarGroups.Sure).List();
        return groups.Count == 0 ? [] : Describe(plan, table, groups, onlyCopies: mayBeList && !isSmall);
    }

    private Fault[] Describe(AuditPlan plan, ColumnSet table, List<GroupMember[]> groups, bool onlyCopies)
    {
        var records = new Dictionary<long, (long? Line, string Text, string Fingerprint)>();
        using (var rows = new StoredRows(table.Store))
        {
            foreach (long record in groups.SelectMany(group => group).Select(one => one.Record).OrderBy(one => one))
            {
                Batch row = rows.Of(record);
                string text = Visible.Shorten(
                    string.Join(", ", row.StringsOf(0).Where(value => value.Length > 0)),
                    120
                );
                records[record] = (row.LineOf(0), text, ExactFingerprint.Of(row, 0));
            }
        }

        // Groups of equal records are DuplicateRecord's.
        bool hasEqual =
            groups.RemoveAll(group =>
                group.All(one => records[one.Record].Fingerprint == records[group[0].Record].Fingerprint)
            ) > 0;
        Cases cases = plan.NewCases(this);
        int count = 0;
        foreach (GroupMember[] group in groups)
        {
            bool isNew = false;
            foreach (GroupMember one in group)
            {
                string reason =
                    $"The record seems to be a duplicate of record {Visible.Number(one.Partner)}: {one.Reason}";
                isNew |= cases.Add(
                    new(records[one.Record].Line, one.Record, null, records[one.Record].Text, reason)
                    {
                        Confidence = one.Confidence,
                    },
                    isExample: false
                );
            }
            if (isNew && cases.WantsExamples)
            {
                cases.Show(
                    new(
                        records[group[0].Record].Line,
                        [.. group.Take(3).Select(one => records[one.Record].Text)],
                        group[1].Reason
                    )
                );
            }
            count += isNew ? 1 : 0;
        }

        string? filter =
            onlyCopies ? $"Reason -like '{SimilarGroups.CopyReason}*'"
            : hasEqual ? $"Reason -ne '{SimilarGroups.AllEqual}'"
            : null;
        CommandLine lists = plan.Commands.WithEmptiness(
            "Find-SimilarRecord",
            FormattableString.Invariant($"-MinConfidence {SimilarGroups.Sure}"),
            filter
        );
        string message =
            $"{Phrases.Counted(cases.Count, "record", "seems", "seem")} to describe the same person or thing as another, in {Visible.Count(count, "group")}. "
            + "Review them, and then use Merge-Record.";
        return count == 0 ? [] : [new(cases, null, message, lists)];
    }

    /// <summary>Uses the audit's store if another check needs one. Otherwise it stores only as much as can be searched.</summary>
    private sealed class Reading(AuditPlan plan) : IQuery
    {
        private readonly Lazy<ColumnStore> _own = new(() =>
            ColumnStore.For(plan.Table, plan.Emptiness, memoryLimit: plan.Options.MemoryLimit)
        );

        private long _records;

        /// <summary>Null if the table is too large.</summary>
        public ColumnSet? Columns => _records > MostForCopies ? null : plan.Columns ?? new(_own.Value);

        public Action? Examine(Batch batch)
        {
            bool isStored = plan.Columns is null && batch.FirstRecord <= MostForCopies;
            return (isStored ? _own.Value.Examine(batch) : null) + (Action)(() => _records += batch.RecordCount);
        }

        public BatchExaminer? NextReading() => null;

        public void Finish()
        {
            if (_records <= MostForCopies)
                return;
            plan.Inapplicable.Add(AuditCheck.SimilarRecord);
            if (plan.Options.Checks.Count == 1)
            {
                plan.Table.Host.Warn(
                    $"The check SimilarRecord was skipped, because {plan.Table.Name} has more than {Visible.Number(MostForCopies)} records. Use Find-SimilarRecord instead."
                );
            }
        }
    }
}
