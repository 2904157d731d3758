using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Checks.Duplicates;

internal sealed class DuplicateRecordCheck : Check
{
    /// <summary>Matches the text of a record that has more than delimiters, quotes and spaces.</summary>
    private const string NotBlank = @"[^\s,;|""]";

    public override CheckInfo Info { get; } =
        new(AuditCheck.DuplicateRecord, "Duplicate records", Harm.WrongAnswer)
        {
            Severity = Severity.Warning,
            Finds = "Records that are equal in every field",
            Why = "Each copy is counted again.",
            Fix = "Remove-DuplicateRecord",
        };

    public override void Plan(AuditPlan plan)
    {
        Cases cases = plan.NewCases(this);
        DuplicateRecord? first = null;
        (long groups, long? lastCounted, bool hasBlanks) = (0, null, false);
        var stacked = new StackedTables(plan);
        plan.Add(new DuplicateRecordQuery(plan.Table), Take);
        plan.Conclude(() => cases.Count == 0 ? [] : [Describe()]);

        void Take(DuplicateRecord duplicate)
        {
            // Blank records have a finding of their own.
            if (duplicate.Text.All(IsBlank) && plan.Includes(AuditCheck.BlankRecord))
            {
                hasBlanks = true;
                return;
            }

            stacked.Add(duplicate);
            if (first?.Group != duplicate.Group)
                first = duplicate;
            string reason =
                first == duplicate
                    ? $"The record occurs {Phrases.Times(duplicate.Count)}"
                    : $"The record is a copy of record {Visible.Number(first!.Record)}";
            bool isNew = cases.Add(
                new(duplicate.Line, duplicate.Record, null, Visible.Shorten(duplicate.Text, 120), reason)
                {
                    Note = $"{Visible.Number(duplicate.Count)} copies",
                    Original = first.Record,
                }
            );
            if (isNew && lastCounted != duplicate.Group)
                (lastCounted, groups) = (duplicate.Group, groups + 1);
        }

        Fault Describe() =>
            new(
                cases,
                null,
                $"{Phrases.Counted(cases.Count, "record", "is", "are")} equal to another in every field, in {Visible.Count(groups, "group")}.{(stacked.ExplainCopies ? Stacked() : "")}",
                new CommandLine("Find-DuplicateRecord", Filter: hasBlanks ? $"Text -match '{NotBlank}'" : null)
            )
            {
                Fixes = stacked.ExplainCopies ? null : plan.Commands.Fix("Remove-DuplicateRecord"),
            };

        string Stacked() =>
            $" But {stacked.Count} tables seem to be stacked here, each under its own header, and equal records in different tables may be right."
            + (stacked.SecondHeaderLine is { } line ? $" The second starts on line {line}." : "")
            + " Separate them before you remove any record.";
    }

    private static bool IsBlank(char character) =>
        char.IsWhiteSpace(character) || character is ',' or ';' or '|' or '"';
}
