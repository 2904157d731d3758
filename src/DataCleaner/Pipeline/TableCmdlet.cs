using System.Diagnostics;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that works on tables: named files, piped files, or piped records.</summary>
public abstract partial class TableCmdlet : ModuleCmdlet, IReadingParameters
{
    protected const string NothingWritten = "no file was written, and any existing file is unchanged";

    private const int LargestChunk = 1024,
        ChunkMilliseconds = 200;

    private readonly Stopwatch _sinceChunk = Stopwatch.StartNew();
    private PipedRecords? _piped;
    private int _chunkSize = 1,
        _widthWithoutField = -1;
    private bool _ignoresInput,
        _hasInput,
        _hasSeveralMatches;


    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected PipedRecords? Piped => _piped;

    /// <summary>
    /// Whether each record is dealt with by itself, so that piped records can be passed on as they come.
    /// </summary>
    protected virtual bool Streams => false;

    /// <summary>
    /// Whether piped values may be emitted or converted, and so must come back as the objects that they were.
    /// </summary>
    protected virtual bool PassesValuesOn => Streams;

    /// <summary>The warning for an empty pipeline, if silence could be mistaken for success.</summary>
    protected virtual string? IfNothingIsPiped => null;

    /// <summary>Whether piped dates are judged by rules, which expect ISO 8601.</summary>
    protected virtual bool ReadsIsoDates => false;

    /// <summary>
    /// If not null, piped objects are collected here and not read as a table. The named files are processed after the
    /// last of them.
    /// </summary>
    protected virtual List<object>? PipedArgument => null;

    /// <summary>
    /// Called for each file. For piped records it is called once, or once for each chunk if the cmdlet
    /// <see cref="Streams"/>.
    /// </summary>
    protected abstract void Process(Table table);

    /// <summary>Sets parameters that were not given, before any is checked.</summary>
    /// <returns>False if that failed with an error that does not end the command. Nothing is then prepared.</returns>
    protected virtual bool TakeDefaults() => true;

    /// <summary>Checks the cmdlet's own parameters.</summary>
    protected virtual void Prepare() { }

    /// <summary>Called after the last table.</summary>
    protected virtual void Complete() { }

    protected sealed override void Begin()
    {
        if (!TakeDefaults())
            return;
        if (
            (Path ?? LiteralPath) is [var named, ..]
            && PipedArgument is null
            && (MyInvocation.ExpectingInput || InputObject is not null)
        )
        {
            throw Errors.PathAndInput(
                MyInvocation.MyCommand.Name,
                named,
                Array.Find(
                    ["DifferencePath", "Change", "Key", "Field", "On"],
                    name =>
                        MyInvocation.MyCommand.Parameters.TryGetValue(name, out ParameterMetadata? parameter)
                        && (name != "Key" || parameter.ParameterSets.Values.Any(set => set.Position >= 0))
                )
            );
        }

        if (Path is null && LiteralPath is null && !MyInvocation.ExpectingInput && !IsBound(nameof(InputObject)))
            throw Errors.Missing("the -Path of a table, or pipe files or records in");
        Reading = this.ToReadOptions(IsBound(nameof(Quoting))) with { TakesAnyText = TakesAnyText };
        Prepare();
    }

    protected sealed override void TakeInput()
    {
        if (PipedArgument is { } argument)
        {
            argument.AddRange(PipedRecords.Rows(InputObject, areKept: true));
            return;
        }
        TakeNamedFiles();
        if (InputObject is null || _ignoresInput)
            return;
        _hasInput = true;
        if (_piped?.TryAddPiped(InputObject) == true)
        {
            PassOnIfDue();
            return;
        }
        if (
            InputObject.BaseObject is not (PSCustomObject or System.Data.DataRow)
            && InputObject.Properties["ReadCount"] is PSNoteProperty
        )
        {
            _ignoresInput = true;
            Fail(Errors.PipedText(MyInvocation.MyCommand.Name), InputObject.Properties["PSPath"]?.Value);
            return;
        }
        foreach (object item in PipedRecords.Rows(InputObject))
            TakeItem(item);
    }

    protected sealed override void EndInput()
    {
        IfCutShort = null;
        if (PipedArgument is not null)
            TakeNamedFiles();
        if (_piped is { Table.HasUnread: true } && !_ignoresInput)
        {
            if (_piped.Table.Width == 0)
                WriteWarning("The piped objects have no properties, so there is nothing to look at.");
            else
                Try(null, () => Process(_piped.Table));
        }
        if (!_hasInput && (Path ?? LiteralPath) is null && IfNothingIsPiped is { } outcome)
            Warn($"Nothing was piped in, so {outcome}.");
        Complete();
    }

    protected override void Release() => _piped?.Dispose();

    protected virtual void TakeFile(string path) => ProcessFile(path);

    /// <summary>Called when the first piped record has been taken.</summary>
    protected virtual void OnFirstRecord() { }

    protected void ProcessFile(string path) =>
        Try(
            path,
            () =>
            {
                using Table table = Open(path);
                table.IsOneOfSeveral =
                    _hasSeveralMatches || Path?.Length > 1 || LiteralPath?.Length > 1 || MyInvocation.ExpectingInput;

                Process(table);
            }
        );

    protected void Run<TResult>(Query<TResult> check) => check.Run(result => WriteObject(result));

    /// <summary>
    /// Not declared mandatory, so that a field which landed in -Path gets its own error and not a prompt.
    /// </summary>
    protected internal static FieldPicker Required(object[]? fields, string parameter) =>
        FieldChoice.Of(fields)
        ?? throw Errors.Missing($"-{parameter}, by name or by position; Get-Field lists a table's fields");

    private void TakeNamedFiles()
    {
        foreach (string path in Path ?? [])
            TakeMatches(path);
        foreach (string path in LiteralPath ?? [])
            Try(path, () => TakeFile(SessionState.Literal(path)));
    }

    private void TakeMatches(string path)
    {
        IReadOnlyList<string> files = [];
        Try(path, () => files = SessionState.Expand(path));
        _hasSeveralMatches |= files.Count > 1;
        foreach (string file in files)

            TakeFile(file);
    }

    private void TakeItem(object item)
    {
        if (PipedRecords.Unwrap(item) is string pattern)
            TakeMatches(pattern);
        else if (PipedFiles.PathOf(item) is { } path)
            Try(path, () => TakeFile(SessionState.Literal(path)));
        else
            TakeRecord(item);
    }

    private void TakeRecord(object item)
    {
        bool isFirst = _piped is null;
        _piped ??= new PipedRecords(this) { HasIsoDates = ReadsIsoDates };
        if (!PassesValuesOn)
            _piped.Table.ForgetObjects();
        _piped.Add(item);
        if (isFirst && (SkipLast > 0 || Comment is not null))
        {
            Warn(
                "-SkipLast and -Comment apply only to files, so no piped record was skipped. "
                    + "Use Select-Object or Where-Object."
            );
        }

        if (isFirst)
        {
            OnFirstRecord();
            WarnOfFileOptions();
        }
        PassOnIfDue();
    }

    private void PassOnIfDue()
    {
        if (!Streams)
            return;
        bool isDue = _piped!.Table.Count >= _chunkSize || _sinceChunk.ElapsedMilliseconds > ChunkMilliseconds;
        IfCutShort = isDue ? null : "the last few records, which were still in a buffer, were not passed on";
        if (isDue)
            _ignoresInput |= !Try(null, () => ProcessChunk(_piped.Table));
    }

    private void ProcessChunk(RecordTable records)
    {
        if (records.Width == 0 || records.Width == _widthWithoutField)
            return;
        try
        {
            Process(records);
        }
        catch (TableException error) when (error.Id == ErrorId.FieldNotFound)
        {
            // A later object may still have the field. The records are held, and any error is given at the end.
            _widthWithoutField = records.Width;
            return;
        }
        records.Release();
        _chunkSize = Math.Min(_chunkSize * 2, LargestChunk);
        _sinceChunk.Restart();
    }
}
