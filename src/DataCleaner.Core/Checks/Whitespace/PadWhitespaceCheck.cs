using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;

namespace DataCleaner.Checks.Whitespace;

internal sealed class PadWhitespaceCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.PadWhitespace, "Padded values", Harm.Untidy)
        {
            Severity = Severity.Warning,
            Finds = "Spaces at the start or end of a value",
            Why =
                "A value with a space at either end does not match the same value without.",
            Fix = "Remove-PadWhitespace",
        };

    public override void Plan(AuditPlan plan)
    {
        Func<int, Cases> casesOf = plan.Group<int>(this, Describe);
        plan.Add(new PadWhitespaceQuery(plan.Table), padded => casesOf(padded.FieldNumber).Add(CaseOf(padded)));

        Fault Describe(int field, Cases cases) =>
            new(
                cases,
                plan.NameOf(field),
                $"{Phrases.Counted(cases.Count, "value", "starts or ends", "start or end")} with a space.",
                plan.Commands.ForField("Find-PadWhitespace", field)
            )
            {
                Fixes = cases.AreAllRepairable ? plan.Commands.Fix("Remove-PadWhitespace", field) : null,
                QuotesExample = true,
            };
    }

    private static Case CaseOf(PaddedValue padded) =>
        new(padded.Line, padded.Record, padded.FieldNumber, padded.Value, "It starts or ends with a space")
        {
            IsRepairable = !padded.HasSurplus,
            Note = padded.Record == 0 ? "in the header" : null,
        };
}
