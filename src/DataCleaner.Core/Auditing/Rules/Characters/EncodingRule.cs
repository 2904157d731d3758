using DataCleaner.Checks;
using DataCleaner.Reading;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class EncodingRule() : AuditRule(AuditCheck.Encoding, Severity.Error)
{
    public override string Title => "Encoding";

    public override string Why => "Other programs may show these characters differently, or drop them.";

    public override void AddTo(AuditPlan plan)
    {
        if (plan.Table is FileTable { Encoding.Guess: { } guess })
            plan.Conclusions.Add(() => [GuessedEncoding(guess)]);
        plan.Add(
            plan.Shared(() => new MojibakeCheck(plan.Table)),
            garbled => garbled.FieldNumber ?? 0,
            (garbled, cases) =>
            {
                if (garbled.Kind == MojibakeCheck.InvalidByte)
                    cases.Add(garbled.Line, garbled.Record, garbled.Value, null, garbled.Focus);
            },
            (field, cases) => InvalidBytes(plan, field, cases)
        );
    }

    private static Fault InvalidBytes(AuditPlan plan, int field, Cases cases) =>
        new(
            AuditCheck.Encoding,
            Severity.Error,
            plan.NameOf(field),
            cases,
            $"{Counted(cases.Count, "value", "has", "have")} bytes that are not valid in the file's encoding.",
            plan.ForField("Find-Mojibake", field, "Kind -eq InvalidByte")
        )
        {
            QuotesExample = true,
        };

    private static Fault GuessedEncoding(EncodingGuess guess) =>
        new(
            AuditCheck.Encoding,
            Severity.Info,
            null,
            new Cases { Count = 1 },
            $"The file {EncodingWarnings.Explain(guess)}",
            new CommandLine("Get-TableInfo")
        );
}
