using DataCleaner.Checks.MissingData;
using DataCleaner.Columns;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "UnpairedRecord")]
[OutputType(typeof(UnpairedRecord))]
public sealed partial class FindUnpairedRecordCommand : TableCmdlet, IEmptinessParameters
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override bool Streams => Field is not null;

    protected override void Process(Table table)
    {
        foreach (FieldPicker fields in CoordinatePairs.Or(FieldChoice.Of(Field), table))
            Run(new UnpairedRecordQuery(table, fields, this.ToEmptiness()));
    }
}
