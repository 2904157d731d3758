using DataCleaner.Audit;
using DataCleaner.Audit.Report;
using DataCleaner.Auditing;
using DataCleaner.Formats;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Views;

namespace DataCleaner.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TableAudit", SupportsShouldProcess = true)]
[OutputType(typeof(Finding), typeof(AuditCase))]
public sealed partial class InvokeTableAuditCommand : AuditCmdlet, IKeyParameter
{
    private readonly List<TableAudit> _audits = [];
    private readonly List<FailedAudit> _failed = [];
    private ReportFile? _report;
    private bool? _writesReport;
    private bool _hasTriedToSave;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReportPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter ListCase { get; set; }

    // Declared again for the abbreviations that worked before -ListCase was added.
    [Parameter]
    [Alias("PSPath", "LP", "L", "Li")]
    [ValidateNotNullOrEmpty]
    public new string[]? LiteralPath
    {
        get => base.LiteralPath;
        set => base.LiteralPath = value;
    }

    protected override bool NeedsWholeInput => ReportPath is not null;

    private bool ListsCases => ListCase || _report?.ShowsCases == true;

    private bool ReportsFailure => _failed.Count > 0 && _report?.ShowsFailureAlone == true;

    private bool WritesReport =>
        _report is not null && (_writesReport ??= ShouldWrite(_report.Target.Path, "Write the report"));

    protected override void Prepare()
    {
        base.Prepare();
        if (ReportPath is not null)
            RefuseToReplace(SessionState.Target(ReportPath), nameof(ReportPath), Known?.Path);
        AuditWarmUp.Start(Options);
        string folder = SessionState.Path.CurrentFileSystemLocation.ProviderPath;
        _report = ReportPath is null ? null : new ReportFile(SessionState.Target(ReportPath), Force, folder, this);
        if (Key is not null && !IsFromSettings(nameof(Key)) && !ListsCases)
        {
            Warn(
                "-Key only says how -ListCase identifies each record, and has no effect on what is found. Add "
                    + "-ListCase, or leave -Key out."
            );
        }
    }

    protected override void Process(Table table)
    {
        if (_report is not null && table.Path is not null && Destinations.AreSameFile(table.Path, _report.Target.Path))
        {
            _report.Dispose();
            _report = null;
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"-ReportPath names the table {table.Name} itself. Give another name."
            );
        }
        var audit = new TableAudit(
            table,
            Options with
            {
                ProfilesFields = _report?.ShowsFields == true,
                ListsCases = ListsCases,
                Key = FieldChoice.Of(Key),
            },
            Known
        );
        if (_report is not null)
            _audits.Add(audit);
        bool reportsCases = _report?.ShowsCases == true && WritesReport;
        if (ListCase)
            ShowCases(audit, reportsCases ? _report!.Take(audit) : audit.Cases);
        else if (reportsCases)
            _report!.TakeAll(audit);
        else if (_report is null)
            ShowFindings(audit);
    }

    // The report comes first, so that Select-Object -First cannot stop it from being written.
    protected override void Complete()
    {
        if (_audits.Count > 0 || ReportsFailure)
            SaveReport();
        if (!ListCase)
            _audits.ForEach(ShowFindings);
    }

    // Writes a report of the failure. Otherwise the report of an earlier, good run would remain, and a build server
    // would show that.
    protected override void BeforeError(ErrorRecord failure)
    {
        if (_report is null || _hasTriedToSave)
            return;
        string? path = failure.TargetObject as string;
        if (File.Exists(path) && Destinations.AreSameFile(path!, _report.Target.Path))
        {
            _report.Dispose();
            _report = null;
            return;
        }
        _failed.Add(new(path, failure.FullyQualifiedErrorId, failure.Exception.Message));
        if (ReportsFailure && $"{Preference("ErrorAction", "ErrorActionPreference")}" == nameof(ActionPreference.Stop))
            SaveReport();
    }

    protected override void Release()
    {
        _report?.Dispose();
        base.Release();
    }

    private void SaveReport()
    {
        if (_hasTriedToSave || !WritesReport)
            return;
        _hasTriedToSave = true;
        Try(
            ReportPath,
            () =>
            {
                RefuseIfIncomplete(_report!.Target);
                _report.Save(_audits, _failed);
            }
        );
    }

    private void ShowFindings(TableAudit audit)
    {
        List<Finding> findings = [.. audit.Findings];
        WriteObject(findings, enumerateCollection: true);
        ConsoleSummary.Write(this, ConsoleSummary.OfFindings(audit.Path, findings), audit.AcceptedCount);
    }

    // Cases are read from the open table, so they cannot wait for the report.
    private void ShowCases(TableAudit audit, IEnumerable<AuditCase> listed)
    {
        (long cases, long suggestions) = (0, 0);
        IfCutShort = _report is null ? null : $"'{_report.Target.Path}' was not written";
        foreach (AuditCase one in listed)
        {
            (cases, suggestions) = (cases + 1, suggestions + (one.Suggested is null ? 0 : 1));
            WriteObject(one);
        }
        IfCutShort = null;
        ConsoleSummary.Write(this, ConsoleSummary.OfCases(audit.Path, cases, suggestions), audit.AcceptedCount);
    }
}
