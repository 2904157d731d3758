using DataCleaner.Auditing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Table")]
[OutputType(typeof(bool))]
public sealed class TestTableCommand : AuditCmdlet
{
    [Parameter]
    public Severity Severity { get; set; } = Severity.Warning;

    protected override void Process(Table table) =>
        WriteObject(!new TableAudit(table, Options with { LeastSeverity = Severity }).Findings.Any());
}
