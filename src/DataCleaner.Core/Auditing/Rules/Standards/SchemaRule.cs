using DataCleaner.Standards;

namespace DataCleaner.Auditing;

internal sealed class SchemaRule() : DeclaredRule(AuditCheck.Schema)
{
    private const int LongestInline = 4000;

    public override string Title => "Values that break the schema";

    public override string Why =>
        "A program that relies on the schema may refuse these records, or misread them. "
        + "Remove-InvalidRecord sets them aside.";

    public override void AddTo(AuditPlan plan)
    {
        if (plan.Options.Schema is not { } schema)
        {
            plan.Inapplicable.Add(Check);
            return;
        }
        var groups = new Groups();
        plan.Add(new InvalidValueCheck(plan.Table, new RuleSet(schema, null)), groups.Add);
        plan.Conclusions.Add(() =>
            groups.InOrder.Select(group => Describe(plan, group, Severity.Error, "-Schema " + Argument(schema)))
        );
    }

    private static string Argument(SchemaSource schema) =>
        (schema.Path ?? schema.Json) is { Length: <= LongestInline } text ? CommandText.Quote(text) : "$schema";
}
