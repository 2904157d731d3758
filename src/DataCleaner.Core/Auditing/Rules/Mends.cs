using DataCleaner.Checks;

namespace DataCleaner.Auditing;

/// <summary>The fixes that findings of values name.</summary>
internal static class Mends
{
    /// <summary>Null if nothing is suggested for any of the values.</summary>
    public static CommandLine? OfOddValues(
        AuditPlan plan,
        OddKind kind,
        CommandLine lists,
        IEnumerable<OddCases> fields
    ) =>
        kind is OddKind.Placeholder or OddKind.Markup or OddKind.Combining or OddKind.Spacing
        && fields.Any(field => field.HasSuggestions || kind == OddKind.Placeholder)
            ? plan.Fix("Repair-Table", arguments: " -Fix Default, " + kind) with
            {
                Label = "Repair-Table -Fix Default, " + kind,
            }
        : fields.Any(field => field.HasSuggestions) ? FromList(plan, "Update-Table", "-Change", lists)
        : null;

    public static CommandLine FromList(AuditPlan plan, string name, string parameter, CommandLine lists) =>
        new(name, $"{plan.Fix(name).Arguments} {parameter}") { Inner = lists, Label = $"{lists.Name}, then {name}" };
}
