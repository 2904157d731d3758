using DataCleaner.Checks.MissingData;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "EmptyField")]
[OutputType(typeof(EmptyField))]
public sealed partial class FindEmptyFieldCommand : TableCmdlet, IEmptinessParameters
{
    protected override void Process(Table table) => Run(new EmptyFieldQuery(table, this.ToEmptiness()));
}
