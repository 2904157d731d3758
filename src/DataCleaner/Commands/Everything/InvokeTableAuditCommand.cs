using DataCleaner.Audit;
using DataCleaner.Audit.Report;
using DataCleaner.Auditing;
using DataCleaner.Formats;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Views;
using DataCleaner.Storage;

namespace DataCleaner.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TableAudit", SupportsShouldProcess = true)]
[OutputType(typeof(Finding), typeof(AuditCase))]
public sealed partial class InvokeTableAuditCommand : AuditCmdlet, IKeyParameter
{
    private readonly List<TableAudit> _audits = [];
    private SaveTarget? _report;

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

    protected override void Prepare()
    {
        base.Prepare();
        AuditWarmUp.Start(Options);
        if (Key is not null && !ListCase)
        {
            Warn(
                "-Key only says how -ListCase identifies each record, and has no effect on what is found. Add -ListCase, or leave -Key out."
            );
        }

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
        var audit = new TableAudit(
            table,
            Options with
            {
                ProfilesFields = _report is not null,
                ListsCases = ListCase,
                Key = FieldChoice.Of(Key),
            }
        );
        if (_report is not null)
            _audits.Add(audit);
        if (ListCase)
            ShowCases(audit);
        else if (_report is null)
            ShowFindings(audit);
    }

    // The report comes first, so that Select-Object -First cannot stop it from being written.
    protected override void Complete()
    {
        if (_report is not null && _audits.Count > 0 && ShouldWrite(_report.Path, "Write the report"))
        {
            Try(
                ReportPath,
                () =>
                {
                    RefuseIfIncomplete(_report);
                    TextFile.Save(
                        HtmlReport.Render(_audits, SessionState.Path.CurrentFileSystemLocation.ProviderPath),
                        _report,
                        Warn
                    );
                }
            );
        }
        if (!ListCase)
            _audits.ForEach(ShowFindings);
    }

    private void ShowFindings(TableAudit audit)
    {
        List<Finding> findings = [.. audit.Findings];
        WriteObject(findings, enumerateCollection: true);
        ConsoleSummary.Write(this, ConsoleSummary.OfFindings(audit.Path, findings));
    }

    // Cases are read from the open table, so they cannot wait for the report.
    private void ShowCases(TableAudit audit)
    {
        (long cases, long suggestions) = (0, 0);
        IfCutShort = _report is null ? null : $"'{_report.Path}' was not written";
        foreach (AuditCase one in audit.Cases)
        {
            (cases, suggestions) = (cases + 1, suggestions + (one.Suggested is null ? 0 : 1));
            WriteObject(one);
        }
        IfCutShort = null;
        ConsoleSummary.Write(this, ConsoleSummary.OfCases(audit.Path, cases, suggestions));
    }
}
