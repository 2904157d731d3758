using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Standards;

namespace DataCleaner.Checks.DeclaredRules;

internal sealed class SchemaCheck : Check
{
    // A longer schema is not repeated in a finding's command.
    private const int LongestInline = 4000;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Schema, "Values that break the schema", Harm.WrongAnswer)
        {
            Severity = Severity.Error,
            Finds = "With -Schema, each value that breaks a rule of that Table Schema",
            Why =
                "A program that relies on the schema may refuse these records, or misread them. Remove-InvalidRecord sets them aside.",
            Fix = "Remove-InvalidRecord",
        };

    public override void Plan(AuditPlan plan)
    {
        if (plan.Options.Schema is not { } schema)
        {
            plan.Inapplicable.Add(Name);
            return;
        }

        var groups = new InvalidValueGroups(this, plan, Severity.Error);
        string argument = (schema.Path ?? schema.Json) is { Length: <= LongestInline } text
            ? CommandText.Quote(text)
            : "$schema";
        plan.Add(new InvalidValueQuery(plan.Table, new RuleSet(schema, null)), groups.Add);
        plan.Conclude(() => groups.Faults(_ => "-Schema " + argument));
    }
}
