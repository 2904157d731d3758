namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Import, "Table")]
[OutputType(typeof(PSObject))]
public sealed class ImportTableCommand : TableCmdlet
{
    private TextModel _model = null!;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter IncludeLine { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DelimiterPattern { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RecordSeparator { get; set; }

    [Parameter]
    public SwitchParameter Paragraph { get; set; }

    protected override bool Streams => true;

    private bool SplitsAtBlanks => "Whitespace".Equals(Delimiter, StringComparison.OrdinalIgnoreCase);

    protected override string? ParseDelimiter() => SplitsAtBlanks ? null : base.ParseDelimiter();

    protected override void Prepare()
    {
        if (Delimiter is not null && DelimiterPattern is not null)
            throw Errors.Conflict("-Delimiter", "-DelimiterPattern");
        if (Paragraph && RecordSeparator is not null)
            throw Errors.Conflict("-Paragraph", "-RecordSeparator");
        _model = new TextModel(SplitsAtBlanks, DelimiterPattern, RecordSeparator, Paragraph);
    }

    protected override Table Open(string path) =>
        _model.IsOrdinaryTable ? base.Open(path) : new FreeTextTable(path, Reading, _model, this);

    protected override void Process(Table table) =>
        Run(new RecordImport(table, FieldChoice.Of(Field), IncludeLine, RecordObjects.For));
}
