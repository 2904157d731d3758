using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class MojibakeCheck : Check
{
    private enum Sort
    {
        Repairable,
        Lost,
        Invalid,
    }

    public override CheckInfo Info { get; } =
        new(AuditCheck.Mojibake, "Garbled text", Harm.WrongAnswer)
        {
            Severity = Severity.Warning,
            Finds = "Text that was garbled by a wrong encoding, such as MÃ¼ller for Müller",
            Why = "At some time this text was opened in the wrong encoding and saved again.",
            Fix = "Repair-Mojibake",
        };

    public override void Plan(AuditPlan plan)
    {
        var sortsIn = new Dictionary<int, HashSet<Sort>>();
        Func<(int, Sort), Cases> casesOf = plan.Group<(int Field, Sort Sort)>(
            this,
            (key, cases) => Describe(key.Field, key.Sort, cases)
        );
        plan.Add(plan.Shared(() => new MojibakeQuery(plan.Table)), Take);

        void Take(GarbledValue garbled)
        {
            sortsIn.GetOrAdd(garbled.FieldNumber ?? 0, () => []).Add(SortOf(garbled));
            if (SortOf(garbled) != Sort.Invalid)
                casesOf((garbled.FieldNumber ?? 0, SortOf(garbled))).Add(CaseOf(garbled));
        }

        Fault Describe(int field, Sort sort, Cases cases) =>
            new(
                cases,
                plan.NameOf(field),
                $"{Phrases.Counted(cases.Count, "value", "was", "were")} garbled by a wrong encoding{(sort == Sort.Lost ? ", beyond repair" : "")}.",
                plan.Commands.ForField("Find-Mojibake", field, FilterFor(sort, sortsIn[field]))
            )
            {
                Fixes = cases.AreAllRepairable ? plan.Commands.Fix("Repair-Mojibake", field) : null,
                QuotesExample = true,
            };
    }

    // Where the file's own encoding is in doubt, the default repair leaves the value, and the suggestion needs a look.
    private static Case CaseOf(GarbledValue garbled) =>
        new(garbled.Line, garbled.Record, garbled.FieldNumber, garbled.Value, "It was garbled by a wrong encoding")
        {
            Suggested = garbled.Suggested,
            Confidence = garbled is { IsSafe: false, Suggested: not null } ? Evidence.Probable : Evidence.Certain,
            IsRepairable = garbled.IsSafe,
            Focus = garbled.Focus,
            Note = garbled.Suggested is { } right
                ? "probably " + Visible.Text(Visible.Shorten(right, 90, garbled.Focus))
                : null,
        };

    private static Sort SortOf(GarbledValue garbled) =>
        garbled.Kind == MojibakeQuery.InvalidByte ? Sort.Invalid
        : garbled.Suggested is null ? Sort.Lost
        : Sort.Repairable;

    private static string? FilterFor(Sort sort, HashSet<Sort> inField)
    {
        string? valid = inField.Contains(Sort.Invalid) ? "Kind -ne InvalidByte" : null;
        if (!inField.Contains(Sort.Lost) || !inField.Contains(Sort.Repairable))
            return valid;
        return (valid is null ? "" : valid + " | Where-Object ")
            + $"Suggested {(sort == Sort.Lost ? "-eq" : "-ne")} $null";
    }
}
