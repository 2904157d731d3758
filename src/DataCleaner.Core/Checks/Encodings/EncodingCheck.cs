using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;

namespace DataCleaner.Checks.Encodings;

internal sealed class EncodingCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Encoding, "Encoding", Harm.WrongAnswer)
        {
            Severity = Severity.Error,
            Finds = "Bytes that are not valid in the file's encoding; an encoding that had to be guessed",
            Why = "Other programs may show these characters differently, or drop them.",
        };

    public override CheckInfo InfoFor(Severity severity) =>
        severity == Severity.Info ? Info with { Harm = Harm.Mismatch } : Info;

    public override void Plan(AuditPlan plan)
    {
        if (plan.Table is FileTable { Encoding.Guess: { } guess })
            plan.Conclude(() => [plan.AboutTable(this, Severity.Info, $"The file {EncodingWarnings.Explain(guess)}")]);

        const string Invalid = "bytes that are not valid in the file's encoding";
        Func<int, Cases> casesOf = plan.Group<int>(this, Describe);
        plan.Add(plan.Shared(() => new MojibakeQuery(plan.Table)), Take);

        void Take(GarbledValue garbled)
        {
            if (garbled.Kind == MojibakeQuery.InvalidByte)
            {
                casesOf(garbled.FieldNumber ?? 0)
                    .Add(
                        new(garbled.Line, garbled.Record, garbled.FieldNumber, garbled.Value, "It has " + Invalid)
                        {
                            Focus = garbled.Focus,
                        }
                    );
            }
        }

        Fault Describe(int field, Cases cases) =>
            new(
                cases,
                plan.NameOf(field),
                $"{Phrases.Counted(cases.Count, "value", "has", "have")} {Invalid}.",
                plan.Commands.ForField("Find-Mojibake", field, "Kind -eq InvalidByte")
            )
            {
                QuotesExample = true,
            };
    }
}
