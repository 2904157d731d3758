using System.Collections;
using DataCleaner.Conditions;
using DataCleaner.Formats.Delimited.FreeText;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Conditions;
using DataCleaner.Tables.Records;
using DataCleaner.Transforms;
using DataCleaner.Transforms.Combining;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Import, "Table")]
[OutputType(typeof(PSObject))]
public sealed class ImportTableCommand : TableCmdlet
{
    private readonly FieldDifferences _differences = new();
    private readonly NotationDifferences _notations = new();
    private readonly PathProperty _path = new();
    private FieldRenames _renames = null!;

    private TextModel _model = null!;
    private Condition? _where;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [Alias("Inc", "Incl", "Inclu", "Includ", "Include")]
    public SwitchParameter IncludeLine { get; set; }

    [Parameter]
    public SwitchParameter IncludePath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DelimiterPattern { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Rename { get; set; }

    [Parameter]
    [Alias("R", "Re")] // Released scripts may abbreviate it so.
    [ValidateNotNullOrEmpty]
    public string? RecordSeparator { get; set; }

    [Parameter]
    public SwitchParameter Paragraph { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    // How a piped 03/04/2024 is read can depend on the records after it.
    protected override bool Streams => Where is null;

    protected override bool PassesValuesOn => true;

    private bool SplitsAtBlanks => Reading.Delimiter == Delimiters.Whitespace;

    protected override void Prepare()
    {
        if (Delimiter is not null && DelimiterPattern is not null)
            throw Errors.Conflict("-Delimiter", "-DelimiterPattern");
        if (Paragraph && RecordSeparator is not null)
            throw Errors.Conflict("-Paragraph", "-RecordSeparator");
        _where = ConditionArgument.Where(Where, this);
        _renames = new(
            Rename?.Keys.Cast<object>().Select(old => (ValueText.Of(old), ValueText.Of(Rename[old]))) ?? []
        );
        _model = new TextModel(SplitsAtBlanks, DelimiterPattern, RecordSeparator, Paragraph);
    }

    protected override Table Open(string path) =>
        _model.IsOrdinaryTable ? base.Open(path) : new FreeTextTable(path, Reading, _model, this);

    protected override void Process(Table table)
    {
        // Lines of a log naturally differ in length, so only a header can say how many fields they should have.
        table.WarnsOfBrokenRecords &= !(SplitsAtBlanks && NoHeader);
        RecordFactory factory = IncludePath ? _path.AddTo(table, RecordObjects.For) : RecordObjects.For;
        factory = _renames.Apply(table, _differences.Watch(table, factory));
        RecordImport import = SharedTerms.Import(table, FieldChoice.Of(Field), IncludeLine, factory);
        import.Filter = RecordFilter.For(table, _where);
        _notations.Compare(table, FieldChoice.Of(Field), _renames);
        Run(import);
    }

    protected override void Complete()
    {
        if (_renames.Warning is { } warning)
            Warn(warning);
    }
}
