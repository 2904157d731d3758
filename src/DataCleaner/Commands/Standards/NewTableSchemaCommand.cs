using DataCleaner.Formats;
using DataCleaner.Standards.Inference;
using DataCleaner.Storage;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.New, "TableSchema", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class NewTableSchemaCommand : TableCmdlet
{
    private readonly List<string> _files = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    protected override bool ReadsIsoDates => true;

    protected override bool NeedsWholeInput => Destination is not null;

    protected override bool OutputMeansItsFile => true;

    /// <summary>Files are processed at the end, so that all the names can be checked before any is written.</summary>
    protected override void TakeFile(string path)
    {
        if (Destination is null)
            ProcessFile(path);
        else if (!_files.Contains(path))
            _files.Add(path);
    }

    protected override void Complete()
    {
        if (Try(Destination, RefuseClashes))
            _files.ForEach(ProcessFile);
    }

    protected override void Process(Table table)
    {
        if (Destination is null)
        {
            Run(new SchemaInference(table));
            return;
        }
        SaveTarget target = Destinations.ForNewFile(PathFor(table.Path), Force);
        Piped?.RefuseOwnTable(target.Path);
        FileNames.RequireJson(target.Path, this);
        if (!ShouldWrite(target.Path, $"Write a schema of {table.Name}"))
            return;
        RefuseIfIncomplete(target);
        new SchemaInference(table).Run(json => TextFile.Save(json + "\n", target, Warn));
        WriteObject(InvokeProvider.Item.Get([target.Path], force: true, literalPath: true), enumerateCollection: true);
    }

    private string PathFor(string? source)
    {
        string path = SessionState.Target(Destination!);
        return source is not null && Directory.Exists(path)
            ? System.IO.Path.Combine(path, System.IO.Path.GetFileNameWithoutExtension(source) + ".schema.json")
            : path;
    }

    private void RefuseClashes()
    {
        List<string> targets = _files.ConvertAll(PathFor);
        if (targets.Distinct(StringComparer.OrdinalIgnoreCase).Count() < targets.Count)
        {
            throw new TableException(
                ErrorId.DestinationForSeveral,
                "Several schemas would be written to one file. "
                    + "Give a folder that exists, and tables whose names differ."
            );
        }
        if (targets.Find(target => _files.Exists(file => Destinations.AreSameFile(file, target))) is { } source)
        {
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"-Destination names the table '{source}' itself. Give another name."
            );
        }
    }
}
