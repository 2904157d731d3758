using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

/// <summary>Faults in the characters of values: gremlins, mojibake, invalid bytes and padding.</summary>
internal static class CharacterFaults
{
    public static void AddTo(AuditPlan plan)
    {
        if (plan.Wants(AuditCheck.Gremlin, Severity.Warning))
            AddGremlins(plan);
        if (plan.Wants(AuditCheck.Mojibake, Severity.Warning) || plan.Wants(AuditCheck.Encoding, Severity.Error))
            AddMojibake(plan);
        if (plan.Wants(AuditCheck.PadWhitespace, Severity.Warning))
            AddPadding(plan);
    }

    private static void AddGremlins(AuditPlan plan)
    {
        var kinds = new Dictionary<Cases, SortedSet<string>>();

        // In mojibake a gremlin is half of a letter, and removing it first would lose the letter.
        var garbled = new HashSet<Cases>();
        string? lastValue = null;
        plan.Add(
            new GremlinCheck(plan.Table),
            gremlin => gremlin.FieldNumber ?? 0,
            (gremlin, cases) =>
            {
                cases.Add(
                    gremlin.Line,
                    gremlin.Record,
                    gremlin.Value ?? "\r\n",
                    gremlin.Value is null ? "line ending" : null,
                    gremlin.Position - 1 ?? 0
                );
                kinds.GetOrAdd(cases, () => new(StringComparer.Ordinal)).Add(gremlin.Abbreviation);
                bool isNewValue = gremlin.Value is not null && !ReferenceEquals(gremlin.Value, lastValue);
                lastValue = gremlin.Value;
                if (isNewValue && Mojibake.FindRepairs(gremlin.Value!).Count > 0)
                    garbled.Add(cases);
            },
            (field, cases) =>
                new Fault(
                    AuditCheck.Gremlin,
                    Severity.Warning,
                    plan.NameOf(field),
                    cases,
                    $"{Visible.Count(cases.Count, "invisible character")} ({Visible.List(kinds[cases], 4)})"
                        + (field == 0 ? " outside any value, in line endings or above the header." : "."),
                    plan.ForField("Find-Gremlin", field)
                )
                {
                    Fixes = garbled.Contains(cases) ? plan.Fix("Repair-Table") : plan.Fix("Remove-Gremlin", field),
                    QuotesExample = field > 0,
                }
        );
    }

    private static void AddMojibake(AuditPlan plan)
    {
        var repairable = new Dictionary<Cases, long>();
        var withInvalidBytes = new HashSet<int>();
        plan.Add(
            new MojibakeCheck(plan.Table),
            garbled => (Field: garbled.FieldNumber ?? 0, IsInvalid: garbled.Kind == MojibakeCheck.InvalidByte),
            (garbled, cases) =>
            {
                bool canRepair = garbled.Kind == MojibakeCheck.Misdecoded;
                int focus = garbled.Value.TakeWhile(character => character < 0x80).Count();
                string? note =
                    canRepair && garbled.Suggested is { } suggested
                        ? "probably " + Visible.Text(Visible.Shorten(suggested, 90, focus))
                        : null;
                cases.Add(garbled.Line, garbled.Record, garbled.Value, note, focus);
                repairable.Increase(cases, canRepair ? 1 : 0);
                if (garbled.Kind == MojibakeCheck.InvalidByte)
                    withInvalidBytes.Add(garbled.FieldNumber ?? 0);
            },
            (key, cases) =>
                key.IsInvalid
                    ? InvalidBytes(plan, key.Field, cases)
                    : Garbled(plan, key.Field, cases, repairable[cases], withInvalidBytes.Contains(key.Field))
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

    private static void AddPadding(AuditPlan plan) =>
        plan.Add(
            new PadWhitespaceCheck(plan.Table),
            padded => padded.FieldNumber,
            (padded, cases) =>
                cases.Add(padded.Line, padded.Record, padded.Value, padded.Record == 0 ? "in the header" : null),
            (field, cases) =>
                new Fault(
                    AuditCheck.PadWhitespace,
                    Severity.Warning,
                    plan.NameOf(field),
                    cases,
                    $"{Counted(cases.Count, "value", "starts or ends", "start or end")} with a space.",
                    plan.ForField("Find-PadWhitespace", field)
                )
                {
                    Fixes = plan.Fix("Remove-PadWhitespace", field),
                    QuotesExample = true,
                }
        );
}
