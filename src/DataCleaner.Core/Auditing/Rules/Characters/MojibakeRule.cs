using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

internal sealed class MojibakeRule() : AuditRule(AuditCheck.Mojibake, Severity.Warning)
{
    public override string Title => "Garbled text";

    public override string Why => "At some time this text was opened in the wrong encoding and saved again.";

    public override void AddTo(AuditPlan plan)
    {
        var repairable = new Dictionary<Cases, long>();
        var withInvalidBytes = new HashSet<Cases>();
        plan.Add(
            plan.Shared(() => new MojibakeCheck(plan.Table)),
            garbled => garbled.FieldNumber ?? 0,
            (garbled, cases) =>
            {
                if (garbled.Kind == MojibakeCheck.InvalidByte)
                {
                    withInvalidBytes.Add(cases);
                    return;
                }
                bool canRepair = garbled.Kind == MojibakeCheck.Misdecoded;
                string? note =
                    canRepair && garbled.Suggested is { } suggested
                        ? "probably " + Visible.Text(Visible.Shorten(suggested, 90, garbled.Focus))
                        : null;
                cases.Add(garbled.Line, garbled.Record, garbled.Value, note, garbled.Focus);
                repairable.Increase(cases, canRepair ? 1 : 0);
            },
            (field, cases) => Garbled(plan, field, cases, repairable[cases], withInvalidBytes.Contains(cases))
        );
    }

    private static Fault Garbled(AuditPlan plan, int field, Cases cases, long repairable, bool hasInvalidBytesToo) =>
        new(
            AuditCheck.Mojibake,
            Severity.Warning,
            plan.NameOf(field),
            cases,
            $"{Counted(cases.Count, "value", "was", "were")} garbled by a wrong encoding"
                + (repairable == cases.Count ? "." : $" ({Visible.Number(cases.Count - repairable)} beyond repair)."),
            plan.ForField("Find-Mojibake", field, hasInvalidBytesToo ? "Kind -ne InvalidByte" : null)
        )
        {
            Fixes = repairable > 0 ? plan.Fix("Repair-Mojibake", field) : null,
            QuotesExample = true,
        };
}
