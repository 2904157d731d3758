using DataCleaner.Checks.MissingData;
using DataCleaner.Columns;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldPair")]
[OutputType(typeof(FieldPair))]
public sealed partial class GetFieldPairCommand : TableCmdlet, IEmptinessParameters
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override void Process(Table table)
    {
        foreach (FieldPicker fields in CoordinatePairs.Or(FieldChoice.Of(Field), table))
            Run(new FieldPairQuery(table, fields, this.ToEmptiness()));
    }
}
