using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "Field")]
[OutputType(typeof(TableField))]
public sealed class GetFieldCommand : TableCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override void Process(Table table) =>
        WriteObject(FieldListing.Of(table, FieldChoice.Of(Field)), enumerateCollection: true);
}
