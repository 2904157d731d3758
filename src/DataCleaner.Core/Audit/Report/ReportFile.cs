using DataCleaner.Audit.Report.Workbook;
using DataCleaner.Formats;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>One report of any number of audits, in the format that its name asks for.</summary>
public sealed class ReportFile : IDisposable
{
    private readonly IRunHost _host;
    private readonly Renderer? _render;
    private ReviewWorkbook? _review;

    /// <param name="currentFolder">Where the fixes for piped records will write.</param>
    public ReportFile(string path, bool force, string currentFolder, IRunHost host)
    {
        _host = host;
        (_render, bool isOldReport) = Delimiters.ExtensionOf(path) switch
        {
            // It may hold someone's answers.
            ".XLSX" => ((Renderer?)null, false),
            ".JSON" => (JsonReport.Render, Holds(path, JsonReport.Signature)),
            ".MD" => (MarkdownReport.Render, Holds(path, MarkdownReport.Signature)),
            ".XML" => (JUnitReport.Render, Holds(path, JUnitReport.Signature)),
            var other => ((audits, failures) => HtmlReport.Render(audits, currentFolder, failures), other is ".HTML" or ".HTM"),
        };

        // A scheduled audit replaces its last report, but a mistyped name must not replace a table.
        bool isEmpty = File.Exists(path) && new FileInfo(path).Length == 0;
        Target = Destinations.ForNewFile(path, force || isOldReport || isEmpty);
        ShowsFailureAlone = _render is not null && (isOldReport || isEmpty || !File.Exists(path));
        ShowsFields = Delimiters.ExtensionOf(path) is not (".XLSX" or ".JSON" or ".MD" or ".XML");
        if (ShowsFields)
            FileNames.RequireHtml(path, host);
    }

    private delegate string Renderer(IReadOnlyList<TableAudit> audits, IReadOnlyList<FailedAudit> failures);

    public SaveTarget Target { get; }

    /// <summary>
    /// Whether it is written even if the audit fails. It then replaces an old report, but no other file.
    /// </summary>
    public bool ShowsFailureAlone { get; }

    /// <summary>Whether each audit must profile its fields, as only the web page needs.</summary>
    public bool ShowsFields { get; }

    /// <summary>Whether each audit must list its cases, and hand them to <see cref="Take"/>.</summary>
    public bool ShowsCases => _render is null;

    /// <summary>
    /// Passes the audit's cases on, and notes what the report shows of them. The table must still be open.
    /// </summary>
    public IEnumerable<AuditCase> Take(TableAudit audit) => (_review ??= new ReviewWorkbook(Target, _host)).Take(audit);

    public void TakeAll(TableAudit audit)
    {
        foreach (AuditCase _ in Take(audit))
            _host.Cancellation.ThrowIfCancellationRequested();
    }

    public void Save(IReadOnlyList<TableAudit> audits, IReadOnlyList<FailedAudit> failures)
    {
        if (_render is null)
            _review?.Save(failures);
        else
            TextFile.Save(_render(audits, failures), Target, _host.Warn);
    }

    public void Dispose() => _review?.Dispose();

    private static bool Holds(string path, string signature)
    {
        const int StartBytes = 100;
        bool holds = false;
        FileSystem.Attempt(() =>
        {
            if (new FileInfo(path) is not { Exists: true, Length: > 0 })
                return;
            using var file = new BinaryReader(File.OpenRead(path));
            holds = file.ReadBytes(StartBytes).AsSpan().IndexOf(Utf8Text.Encode(signature)) >= 0;
        });
        return holds;
    }
}
