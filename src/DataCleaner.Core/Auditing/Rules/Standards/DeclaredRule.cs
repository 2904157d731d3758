using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>A check against declared rules, with one finding for each rule and field.</summary>
internal abstract class DeclaredRule(AuditCheck check) : AuditRule(check, Severity.Error)
{
    /// <summary>The cases of one rule in one field.</summary>
    protected sealed class Group(InvalidValue first)
    {
        public InvalidValue First => first;

        public Cases Cases { get; } = new();
    }

    protected sealed class Groups
    {
        private readonly Dictionary<(int Number, string Field, string Rule), Group> _groups = [];

        public IEnumerable<Group> InOrder => _groups.OrderBy(group => group.Key.Number).Select(group => group.Value);

        /// <summary>The extensions of an archive count as one field.</summary>
        public static (int, string, string) KeyOf(InvalidValue invalid) =>
            invalid.IsInRelative
                ? (int.MaxValue, "", invalid.Rule)
                : (invalid.FieldNumber ?? 0, invalid.Field, invalid.Rule);

        public void Add(InvalidValue invalid)
        {
            if (!_groups.TryGetValue(KeyOf(invalid), out Group? group))
                _groups[KeyOf(invalid)] = group = new Group(invalid);
            if (invalid is { IsInRelative: false, Value.Length: > 0 })
                group.Cases.Add(invalid.Line, invalid.Record, invalid.Value);
            else if (invalid.IsInRelative)
                group.Cases.Count++;
            else
                group.Cases.Add(invalid.Line, invalid.Record);
        }
    }

    /// <param name="arguments">Those that name the rules.</param>
    protected Fault Describe(AuditPlan plan, Group group, Severity severity, string arguments)
    {
        InvalidValue first = group.First;
        CommandLine lists =
            first.IsInRelative ? new("Find-InvalidValue")
            : first.FieldNumber is { } number ? plan.ForField("Find-InvalidValue", number)
            : plan.ForField("Find-InvalidValue", 0, "Field -ceq " + CommandText.Quote(first.Field));
        string counted = Phrases.Counted(group.Cases.Count, first.Record == 0 ? "field" : "value", "breaks", "break"),
            example = first is { Record: > 0, Value.Length: > 0 } ? $", as in {Phrases.Shown(first.Value)}" : "";
        return new Fault(
            Check,
            severity,
            first.Field,
            group.Cases,
            $"{counted} the rule {first.Rule}{example}. {Visible.Text(first.Message)}",
            lists with
            {
                Arguments = $"{arguments} -Rule {first.Rule} {lists.Arguments}".TrimEnd(),
            }
        );
    }
}
