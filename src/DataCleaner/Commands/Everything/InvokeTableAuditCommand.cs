using DataCleaner.Auditing;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TableAudit", SupportsShouldProcess = true)]
[OutputType(typeof(Finding))]
public sealed class InvokeTableAuditCommand : AuditCmdlet
{
    private readonly List<TableAudit> _audits = [];
    private SaveTarget? _report;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReportPath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    protected override bool NeedsWholeInput => ReportPath is not null;

    protected override void Prepare()
    {
        base.Prepare();
        _report = ReportPath is null ? null : HtmlReport.TargetAt(SessionState.Target(ReportPath), Force);
        if (_report is not null)
            FileNames.RequireHtml(_report.Path, this);
    }

    protected override void Process(Table table)
    {
        if (_report is not null && table.Path is not null && Destinations.AreSameFile(table.Path, _report.Path))
        {
            _report = null;
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"-ReportPath names the table {table.Name} itself. Give another name."
            );
        }
        var audit = new TableAudit(table, Options with { ProfilesFields = _report is not null });
        if (_report is not null)
            _audits.Add(audit);
        else
            Show(audit);
    }

    // The report comes first, so that Select-Object -First cannot stop it from being written.
    protected override void Complete()
    {
        if (_report is not null && _audits.Count > 0 && ShouldWrite(_report.Path, "Write the report"))
        {
            Try(ReportPath, () =>
            {
                RefuseIfIncomplete(_report);
                TextFile.Save(HtmlReport.Render(_audits), _report, Warn);
            });
        }
        _audits.ForEach(Show);
    }

    private void Show(TableAudit audit)
    {
        List<Finding> findings = [.. audit.Findings];
        WriteObject(findings, enumerateCollection: true);
        if (ConsoleSummary.IsWatching(this))
            Host.UI.WriteLine(Window.Wrap(ConsoleSummary.Of(audit.Path, findings), Window.Room(Host, 0, 1)));
    }
}
