using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Conditions;
using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Checks.DeclaredRules;

internal sealed class ConditionCheck : Check
{
    private const string Opening = "It breaks the rule '",
        Closing = "'. The condition is false";

    public override CheckInfo Info { get; } =
        new(AuditCheck.Condition, "Records that break a condition", Harm.WrongAnswer)
        {
            Severity = Severity.Error,
            Finds = "With -Condition, each record for which one of your own conditions is false",
            Why =
                "You have stated that every record must meet the condition, so one of the values that it names is wrong. Remove-InvalidRecord sets these records aside.",
            Fix = "Remove-InvalidRecord",
        };

    /// <summary>The name of the condition that a case's reason is about.</summary>
    public static string RuleIn(string reason) =>
        reason.StartsWith(Opening, StringComparison.Ordinal) && reason.IndexOf(Closing, StringComparison.Ordinal) is var end && end >= Opening.Length
            ? reason[Opening.Length..end]
            : "";

    public override void Plan(AuditPlan plan)
    {
        IReadOnlyList<Condition> conditions = plan.Options.Conditions;
        if (conditions.Count == 0)
        {
            plan.Inapplicable.Add(Name);
            return;
        }

        var broken = new Dictionary<string, (InvalidValue First, Cases Cases)>();
        plan.Add(
            new InvalidValueQuery(plan.Table, new ConditionValidator(plan.Table, conditions, plan.Emptiness)),
            invalid =>
            {
                string reason = $"{Opening}{invalid.Rule}'. {invalid.Message.TrimEnd('.')}";
                var one = new Case(invalid.Line, invalid.Record, invalid.FieldNumber, invalid.Value, reason);
                broken
                    .GetOrAdd(invalid.Rule, () => (invalid, plan.NewCases(this)))
                    .Item2.Add(one with { Confidence = Evidence.Certain }, invalid.Value?.Length > 0);
            }
        );
        plan.Conclude(() =>
            conditions
                .Where(condition => broken.ContainsKey(condition.Name))
                .Select(condition => Describe(plan, condition, broken[condition.Name].First, broken[condition.Name].Cases))
        );
    }

    private static Fault Describe(AuditPlan plan, Condition condition, InvalidValue first, Cases cases)
    {
        // A command is one line, and must not hold characters that a terminal acts on.
        string block =
            Visible.Text(condition.Text) == condition.Text && !condition.Text.Contains("#")
                ? $"{{ {condition.Text} }}"
                : $"[scriptblock]::Create({CommandText.Quote(condition.Text)})";
        return new(
            cases,
            first.FieldNumber is null ? null : first.Field,
            Visible.Text($"{Phrases.Counted(cases.Count, "record", "breaks", "break")} the rule {Phrases.Quoted(condition.Name)}."),
            plan.Commands.WithEmptiness("Find-InvalidValue", $"-Condition @{{ {CommandText.Quote(condition.Name)} = {block} }}")
        );
    }
}
