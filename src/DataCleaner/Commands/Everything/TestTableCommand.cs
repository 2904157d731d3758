using DataCleaner.Audit;
using DataCleaner.Auditing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Table")]
[OutputType(typeof(bool))]
public sealed class TestTableCommand : AuditCmdlet
{
    private bool? _allPass;
    private bool _lacksSchema;

    [Parameter]
    public Severity Severity { get; set; } = Severity.Warning;

    [Parameter]
    public SwitchParameter All { get; set; }

    protected override bool NeedsWholeInput => true;

    protected override void Prepare()
    {
        try
        {
            base.Prepare();
        }
        catch (TableException error) when (error.Id is ErrorId.PathNotFound or ErrorId.ReadFailed or ErrorId.BadSchema)
        {
            // An error that ended the command would skip the whole of "if (-not (Test-Table ...)) { exit 1 }".
            Fail(error, Schema);
            _lacksSchema = true;
            return;
        }
        if (!TableAudit.RunsAnyCheck(Options with { LeastSeverity = Severity }))
        {
            Warn(
                $"None of the chosen checks can find anything as grave as {Severity}, so nothing is tested. Give -Severity Info, or other checks."
            );
            _allPass = false;
        }
    }

    protected override void Process(Table table)
    {
        TableAudit? audit = _lacksSchema ? null : new TableAudit(table, Options with { LeastSeverity = Severity });
        bool passes = audit is not null && !audit.Findings.Any();
        if (passes && audit!.RecordCount == 0)
            Warn($"{table.Name} passes, but has no records. To fail such a table, give -Check Header -Severity Info.");
        _allPass = passes && _allPass != false;
        if (!All)
            WriteObject(passes && !(table.Path is null && InputIsIncomplete));
    }

    protected override void Complete()
    {
        if (All)
            WriteObject(_allPass == true && !HasFailed && !InputIsIncomplete && Piped?.HasResults != true);
    }
}
