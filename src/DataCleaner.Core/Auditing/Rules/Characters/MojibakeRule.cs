using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class MojibakeRule() : AuditRule(AuditCheck.Mojibake, Severity.Warning)
{
    private enum Sort
    {
        Repairable,
        Lost,
        Invalid,
    }

    public override string Title => "Garbled text";

    public override string Why => "At some time this text was opened in the wrong encoding and saved again.";

    public override void AddTo(AuditPlan plan)
    {
        var sortsIn = new Dictionary<int, HashSet<Sort>>();
        plan.Add(
            plan.Shared(() => new MojibakeCheck(plan.Table)),
            garbled => (Field: garbled.FieldNumber ?? 0, Sort: SortOf(garbled)),
            (garbled, cases) =>
            {
                sortsIn.GetOrAdd(garbled.FieldNumber ?? 0, () => []).Add(SortOf(garbled));
                if (SortOf(garbled) == Sort.Invalid)
                    return;
                string? note = garbled.Suggested is { } suggested
                    ? "probably " + Visible.Text(Visible.Shorten(suggested, 90, garbled.Focus))
                    : null;
                cases.Add(garbled.Line, garbled.Record, garbled.Value, note, garbled.Focus);
                cases.AreFixable &= garbled.IsSafe;
            },
            (key, cases) =>
                new Fault(
                    Check,
                    Severity.Warning,
                    plan.NameOf(key.Field),
                    cases,
                    $"{Counted(cases.Count, "value", "was", "were")} garbled by a wrong encoding"
                        + (key.Sort == Sort.Lost ? ", beyond repair." : "."),
                    plan.ForField("Find-Mojibake", key.Field, FilterFor(key.Sort, sortsIn[key.Field]))
                )
                {
                    Fixes = cases.AreFixable ? plan.Fix("Repair-Mojibake", key.Field) : null,
                    QuotesExample = true,
                }
        );
    }

    private static Sort SortOf(GarbledValue garbled) =>
        garbled.Kind == MojibakeCheck.InvalidByte ? Sort.Invalid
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
