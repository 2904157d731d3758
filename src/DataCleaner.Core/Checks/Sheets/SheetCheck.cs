using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Checks.Findings.Phrases;

namespace DataCleaner.Checks.Sheets;

/// <summary>Where what a spreadsheet shows is not what a program reads from it.</summary>
internal sealed class SheetCheck : Check
{
    private const string Hidden = "read like any other, though a person who opens the workbook does not see";

    public override CheckInfo Info { get; } =
        new(AuditCheck.Sheet, "Workbook features", Harm.Mismatch)
        {
            Severity = Severity.Info,
            Finds =
                "In a workbook: merged cells, hidden rows and columns, uncalculated formulas, numbers stored as text",
            Why = "A program that reads the sheet gets other values than a person sees in it, so their results differ.",
            Fix = "Update-FieldValue",
        };

    public override void Plan(AuditPlan plan)
    {
        if (plan.Table is not SheetTable { Survey: { } survey } table)
        {
            plan.Inapplicable.Add(Name);
            return;
        }
        PlanMerges(plan, table);
        PlanHidden(plan, table, survey.Features);
        PlanFormulas(plan, table, survey.Formulas);
        PlanNumbers(plan, table);
    }

    private static void OnBatch(AuditPlan plan, Action<Batch> look) => plan.Queries.Add(new InOrder(plan.Table, look));

    private void PlanMerges(AuditPlan plan, SheetTable table)
    {
        var merged = new MergedCells(table);
        if (merged.IsEmpty)
            return;
        var seen = new HashSet<MergedBlock>();
        Cases inHeader = Report(plan, "*merged*", "Record -eq 0", cases =>
            $"The header has {Visible.Count(cases.Count, "range")} of merged cells. "
            + "If it has two rows, give -HeaderRowCount 2."
        );
        Cases inRecords = Report(plan, "*merged*", "Record -gt 0", cases =>
            $"{Counted(cases.Count, "range", "of merged cells has its value", "of merged cells have their value")} "
            + "in the first cell only, and the other cells are read as empty. Update-FieldValue -FillMerged fills them."
        );
        OnBatch(plan, batch =>
        {
            merged.Learn(batch);
            foreach (MergedBlock block in merged.BlanksIn(batch).Select(blank => blank.Block).Where(seen.Add))
            {
                string reason = $"The cells {block.Range.Name} are merged";
                (block.Record == 0 ? inHeader : inRecords).Add(
                    new(block.Range.Top, block.Record, block.First + 1, block.Value, reason) { Note = block.Range.Name }
                );
            }
        });
    }

    private void PlanHidden(AuditPlan plan, SheetTable table, SheetFeatures features)
    {
        Cases columns = Report(plan, "Column * is hidden", null, cases =>
            $"{Counted(cases.Count, "field", "is in a hidden column", "are in hidden columns")}. "
                + $"Such fields are {Hidden} them."
        );
        SheetLayout layout = table.Layout;
        for (int field = 0; field < layout.Columns.Count; field++)
        {
            int column = layout.Columns.First + field;
            string reason = $"Column {ColumnRange.NameOf(column)} is hidden";
            if (features.IsColumnHidden(column))
            {
                columns.Add(
                    new(
                        table.HeaderLine,
                        table.HeaderLine is null ? null : 0,
                        field + 1,
                        table.Fields.NameOf(field),
                        reason
                    )
                );
            }
        }

        Cases rows = Report(plan, "The row is hidden*", null, cases =>
            $"{Counted(cases.Count, "record", "is in a row that is", "are in rows that are")} "
                + $"hidden or filtered out. Such records are {Hidden} them."
        );
        OnBatch(plan, batch =>
        {
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (batch.Rows[row].IsRecord && features.IsRowHidden((int)batch.LineOf(row)!.Value))
                {
                    rows.Add(
                        new(
                            batch.LineOf(row),
                            batch.RecordOf(row),
                            null,
                            batch.TextOf(row),
                            "The row is hidden or filtered out"
                        )
                    );
                }
            }
        });
    }

    /// <summary>Such a cell is empty, so it may lie outside every record and field.</summary>
    private void PlanFormulas(AuditPlan plan, SheetTable table, FormulaTally formulas)
    {
        if (formulas.UncalculatedCount == 0)
            return;
        Cases cases = Report(plan, "The formula *", null, _ =>
            $"{Counted(formulas.UncalculatedCount, "formula", "has", "have")} no stored result, the first in "
            + $"{formulas.FirstUncalculated}. Such cells are read as empty. Open the workbook in Excel and save it."
        );
        int next = 0;
        void AddUpTo(long line, long? record)
        {
            for (; next < formulas.Uncalculated.Count && formulas.Uncalculated[next].Row <= line; next++)
            {
                (int row, int column) = formulas.Uncalculated[next];
                int field = column - table.Layout.Columns.First;
                cases.Add(
                    new(
                        row,
                        row == line ? record : null,
                        field >= 0 && field < table.Fields.Count ? field + 1 : null,
                        null,
                        $"The formula in {ColumnRange.NameOf(column)}{row} has no stored result"
                    )
                );
            }
        }
        plan.Queries.Add(
            new InOrder(
                table,
                batch =>
                {
                    for (int row = 0; row < batch.RowCount; row++)
                        AddUpTo(batch.LineOf(row)!.Value, batch.RecordOf(row));
                },
                () => AddUpTo(long.MaxValue, null)
            )
        );
    }

    private void PlanNumbers(AuditPlan plan, SheetTable table)
    {
        var numbers = new NumbersAsText(table);
        var byField = new Dictionary<int, Cases>();
        plan.Add(numbers, found => byField.GetOrAdd(found.FieldNumber!.Value - 1, () => plan.NewCases(this)).Add(found));
        plan.Conclude(() =>
        {
            foreach (int field in byField.Keys)
                byField[field].AreWithdrawn = !numbers.AreMeantAsNumbers(field);
            int[] fields = [.. byField.Keys.Where(field => byField[field] is { AreWithdrawn: false, Count: > 0 }).OrderBy(field => field)];
            return fields.Length == 0 ? [] : [Describe(fields)];
        });

        // They usually come from one import, so they make one finding.
        Fault Describe(int[] fields)
        {
            string[] names = Array.ConvertAll(fields, table.Fields.NameOf);
            Cases cases = plan.NewCases(this);
            foreach (int field in fields)
                cases.Add(byField[field], fields.Length == 1 ? null : "in " + table.Fields.NameOf(field));
            string where = fields.Length == 1 ? "" : $" in {fields.Length} fields ({Visible.List(names, 3)})";
            return new(
                cases,
                names is [var only] ? only : null,
                $"{Counted(cases.Count, "number", "is", "are")} stored as text{where}, which SUM leaves out.",
                Listing("*stored as text", null)
            )
            {
                QuotesExample = true,
            };
        }
    }

    /// <summary>Makes a finding, if any cases are added.</summary>
    private Cases Report(AuditPlan plan, string reason, string? filter, Func<Cases, string> message)
    {
        Cases cases = plan.NewCases(this);
        plan.Conclude(() => cases.Count == 0 ? [] : [new Fault(cases, null, message(cases), Listing(reason, filter))]);
        return cases;
    }

    private static CommandLine Listing(string reason, string? filter) =>
        new(
            "Invoke-TableAudit",
            "-Check Sheet -ListCase",
            $"Reason -like '{reason}'" + (filter is null ? "" : " | Where-Object " + filter)
        );

    private sealed class InOrder(Table table, Action<Batch> look, Action? finish = null) : Query<Case>(table)
    {
        public override Action Examine(Batch batch) => () => look(batch);

        public override void Finish() => finish?.Invoke();
    }
}
