using DataCleaner.Audit;
using DataCleaner.Auditing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Table")]
[OutputType(typeof(bool))]
public sealed class TestTableCommand : AuditCmdlet
{
    private bool? _allPass;
    private bool _lacksRules;

    [Parameter]
    [Alias("Se")] // Released scripts may abbreviate it so.
    public Severity Severity { get; set; } = Severity.Warning;

    [Parameter]
    public SwitchParameter All { get; set; }

    protected override bool NeedsWholeInput => true;

    protected override bool TakeDefaults() => TryToRead(Settings, () => base.TakeDefaults());

    protected override void UseBaseline(string argument) => TryToRead(argument, () => base.UseBaseline(argument));

    protected override void Prepare()
    {
        if (!TryToRead(Schema ?? Condition, base.Prepare))
            return;
        if (!TableAudit.RunsAnyCheck(Options with { LeastSeverity = Severity }, Known))
        {
            Warn(
                $"None of the chosen checks can report a finding of severity {Severity} or higher, "
                    + "so nothing is tested. Give -Severity Info, or other checks."
            );
            _allPass = false;
        }
    }

    protected override void Process(Table table)
    {
        TableAudit? audit = _lacksRules
            ? null
            : new TableAudit(table, Options with { LeastSeverity = Severity }, Known);
        bool passes = audit is not null && !audit.Findings.Any();
        if (passes && audit!.RecordCount == 0)
            Warn($"{table.Name} passes, but has no records. To fail such a table, give -Check Header -Severity Info.");
        _allPass = passes && _allPass != false;
        if (!All)
            WriteObject(passes && !(table.Path is null && InputIsIncomplete));
    }

    protected override void Complete()
    {
        // The settings that could not be read may have been the ones to name the table.
        if (_lacksRules && !All && (Path ?? LiteralPath) is null && !MyInvocation.ExpectingInput && InputObject is null)
            WriteObject(false);
        if (All)
            WriteObject(_allPass == true && !HasFailed && !InputIsIncomplete && Piped?.HasResults != true);
    }

    /// <summary>Without its schema, conditions, baseline or settings, every table fails.</summary>
    private bool TryToRead(object? argument, Action read)
    {
        try
        {
            read();
        }
        catch (TableException error)
            when (error.Id
                    is ErrorId.PathNotFound
                        or ErrorId.ReadFailed
                        or ErrorId.BadSchema
                        or ErrorId.BadCondition
                        or ErrorId.BadBaseline
                        or ErrorId.BadSettings
            )
        {
            // An error that ended the command would skip the whole of "if (-not (Test-Table ...)) { exit 1 }".
            Fail(error, argument);
            _lacksRules = true;
        }
        return !_lacksRules;
    }
}
