using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.DeclaredRules;
using DataCleaner.Checks.Findings;

namespace DataCleaner.Audit.Baselines;

/// <summary>Keeps the commands of a finding true where cases were left out.</summary>
internal static class FaultCommands
{
    private const string OddValues = "Find-OddValue",
        Audit = "Invoke-TableAudit";

    /// <summary>
    /// The command that lists a finding must not list accepted cases, and its fix must not change a value that a person
    /// chose to keep. The fixes of the default repair are safe for any value, so they stay.
    /// </summary>
    public static Fault Adjust(Fault fault, CaseFilter filter, Baseline? baseline, AuditPlan plan)
    {
        CommandLine WithBaseline(CommandLine command) =>
            baseline is null
                ? command
                : command with
                {
                    Baseline = (baseline.Path, PathFromTable(baseline.Path, plan.Table.Path)),
                };

        CommandLine? fixes =
            fault.Fixes is { Inner: { Name: OddValues } inner } fix ? fix with { Inner = WithBaseline(inner) }
            : fault.IsRepairable || !filter.HasLeftOut(fault.Check) ? fault.Fixes
            : null;
        CommandLine lists =
            fault.Lists.Name is OddValues or Audit ? WithBaseline(fault.Lists)
            : fault.Cases.MostUrgent is [var one, ..] && filter.HasAccepted(fault.Check)
                ? WithBaseline(ListOfCases(fault, one, plan))
            : fault.Lists;
        return fault with { Lists = lists, Fixes = fixes };
    }

    /// <summary>Of the cmdlets that list such cases, only the audit takes a baseline.</summary>
    private static CommandLine ListOfCases(Fault fault, Case one, AuditPlan plan)
    {
        // Declared rules are named by the first arguments of Find-InvalidValue.
        string rule = fault.Check == AuditCheck.Condition ? "" : InvalidValueGroups.RuleIn(one.Reason),
            arguments = fault.Lists.Arguments;
        string declared = fault.Check switch
        {
            AuditCheck.Schema => " " + arguments[..arguments.LastIndexOf($" -Rule {rule}", StringComparison.Ordinal)],
            AuditCheck.Condition => " " + arguments[..^plan.Commands.Emptiness.Length],
            AuditCheck.DarwinCore when plan.Options.Standard is not null => " -Standard DarwinCore",
            _ => "",
        };

        var filters = new List<string>();
        if (fault.Field is not null && fault.Field == plan.NameOf(one.FieldNumber ?? 0))
            filters.Add("FieldNumber -eq " + one.FieldNumber!.Value.ToString(CultureInfo.InvariantCulture));
        if (rule.Length > 0)
            filters.Add($"Reason -like '* rule {rule}.*'");
        if (fault.Check is AuditCheck.BrokenRecord or AuditCheck.BlankRecord or AuditCheck.Header)
            filters.Add("Severity -eq " + fault.Cases.UsualSeverity);
        return plan.Commands.WithEmptiness(
            Audit,
            $"-Check {fault.Check} -ListCase{declared}",
            filters.Count == 0 ? null : string.Join(" | Where-Object ", filters)
        );
    }

    /// <summary>A report's commands run in the table's folder.</summary>
    private static string PathFromTable(string baseline, string? table) =>
        table is not null && Path.GetDirectoryName(baseline) == Path.GetDirectoryName(table)
            ? Path.GetFileName(baseline)
            : baseline;
}
