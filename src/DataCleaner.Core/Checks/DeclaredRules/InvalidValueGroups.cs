using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Checks.DeclaredRules;

/// <summary>Collects the values that break declared rules, with one finding for each rule and field.</summary>
internal sealed class InvalidValueGroups(Check check, AuditPlan plan, Severity severity)
{
    private const string BreaksRule = "It breaks the rule ";

    private readonly Dictionary<(int Number, string Field, string Rule), (InvalidValue First, Cases Cases)> _groups =
    [];

    /// <summary>The extensions of an archive count as one field.</summary>
    public static (int, string, string) KeyOf(InvalidValue invalid) =>
        invalid.IsInRelative
            ? (int.MaxValue, "", invalid.Rule)
            : (invalid.FieldNumber ?? 0, invalid.Field, invalid.Rule);

    /// <summary>The rule that the reason of a case names; empty if it names none.</summary>
    public static string RuleIn(string reason) =>
        reason.StartsWith(BreaksRule, StringComparison.Ordinal) && reason.IndexOf('.') is > 0 and int end
            ? reason[BreaksRule.Length..end]
            : "";

    public void Add(InvalidValue invalid)
    {
        Cases cases = _groups.GetOrAdd(KeyOf(invalid), () => (invalid, plan.NewCases(check, severity))).Item2;
        if (cases.AreAllLeftOut)
            _groups[KeyOf(invalid)] = (invalid, cases);
        string reason = $"{BreaksRule}{invalid.Rule}. {invalid.Message.TrimEnd('.')}";
        Case one = invalid.IsInRelative
            ? new(null, null, null, invalid.Value, reason)
            : new(invalid.Line, invalid.Record, invalid.FieldNumber, invalid.Value, reason);
        cases.Add(
            one with
            {
                Confidence = severity == Severity.Info ? Evidence.Likely : Evidence.Certain,
            },
            invalid is { IsInRelative: false, Value.Length: > 0 }
        );
    }

    /// <param name="argumentsFor">Those that name the rules, given the first case of a finding.</param>
    public IEnumerable<Fault> Faults(Func<InvalidValue, string> argumentsFor) =>
        _groups
            .OrderBy(group => group.Key.Number)
            .Select(group => Describe(group.Value.First, group.Value.Cases, argumentsFor(group.Value.First)));

    private Fault Describe(InvalidValue first, Cases cases, string arguments)
    {
        CommandLine lists =
            first.IsInRelative ? new("Find-InvalidValue")
            : first.FieldNumber is { } number ? plan.Commands.ForField("Find-InvalidValue", number)
            : plan.Commands.ForField("Find-InvalidValue", 0, "Field -ceq " + CommandText.Quote(first.Field));
        string counted = Phrases.Counted(cases.Count, first.Record == 0 ? "field" : "value", "breaks", "break"),
            example = first is { Record: > 0, Value.Length: > 0 } ? $", as in {Phrases.Shown(first.Value)}" : "";
        return new Fault(
            cases,
            first.Field,
            $"{counted} the rule {first.Rule}{example}. {Visible.Text(first.Message)}",
            lists with
            {
                Arguments = $"{arguments} -Rule {first.Rule} {lists.Arguments}".TrimEnd(),
            }
        );
    }
}
