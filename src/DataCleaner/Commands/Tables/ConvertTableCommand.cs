using System.Text;
using DataCleaner.Conditions;
using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Conditions;
using DataCleaner.Reading;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Convert, "Table", SupportsShouldProcess = true)]
[OutputType(typeof(ChangeSummary))]
public sealed class ConvertTableCommand : WritingCmdlet
{
    private Condition? _where;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(DelimiterCompleter))]
    public string? ToDelimiter { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? ToEncoding { get; set; }

    [Parameter]
    public LineEnding LineEnding { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    protected override ExportOptions Export =>
        new()
        {
            Converts = true,
            Delimiter = ToDelimiter is null ? null : Delimiters.Parse(ToDelimiter),
            Encoding = ToEncoding,
            LineEnding = IsBound(nameof(LineEnding)) ? LineEnding : null,
        };

    protected override void Prepare()
    {
        base.Prepare();
        if (!Writes)
            throw Errors.Missing("-Destination or -InPlace. To get the records as objects, use Import-Table");
        _ = Export;
        _where = ConditionArgument.Where(Where, this);
    }

    protected override Fix MakeFix(Table table) => new FieldChoiceFix(table, FieldChoice.Of(Field)) { Filter = RecordFilter.For(table, _where) };

    protected override void Process(Table table)
    {
        table.DropsSkippedRecords = InPlace;
        Save(table);
    }
}
