using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

internal sealed class BrokenRecordRule() : AuditRule(AuditCheck.BrokenRecord, Severity.Error)
{
    public override string Title => "Broken records";

    public override string Why =>
        "Values in these records may stand in the wrong field. Mend them by hand, before anything else.";

    public override void AddTo(AuditPlan plan)
    {
        var kinds = new Dictionary<string, long>();
        plan.Add(
            new BrokenRecordCheck(plan.Table),
            _ => 0,
            (broken, cases) =>
            {
                cases.Add(broken.Line, broken.Record, broken.Text, Visible.Count(broken.FieldCount, "field"));
                kinds.Increase(broken.Kind);
            },
            (_, cases) =>
                new Fault(
                    AuditCheck.BrokenRecord,
                    Severity.Error,
                    null,
                    cases,
                    string.Join(
                        " ",
                        kinds
                            .OrderByDescending(kind => kind.Value)
                            .Select(kind =>
                                $"{Counted(kind.Value, "record", "has", "have")} {Explain(kind.Key, plan.Table.Fields.Count)}"
                            )
                    ),
                    new CommandLine("Find-BrokenRecord")
                )
        );
    }

    private static string Explain(string kind, int expected) =>
        kind switch
        {
            BrokenRecordCheck.TooFewFields =>
                $"fewer than {expected} fields; look for a lost delimiter or a line break in a value.",
            BrokenRecordCheck.TooManyFields =>
                $"more than {Visible.Count(expected, "field")}; look for a delimiter in a value with no quotes.",
            BrokenRecordCheck.StrayQuote =>
                "a quote that does not close properly, where other programs may lose records.",
            _ => "a quoted value that runs over whole records; two stray quotes may have merged them.",
        };
}
