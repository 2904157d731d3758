using DataCleaner.Checks.Duplicates;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "DuplicateRecord")]
[OutputType(typeof(DuplicateRecord))]
public sealed class FindDuplicateRecordCommand : TableCmdlet
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? ExcludeField { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    protected override void Process(Table table) =>
        Run(new DuplicateRecordQuery(table, FieldChoice.Of(Field), FieldChoice.Of(ExcludeField), IgnoreCase));
}
