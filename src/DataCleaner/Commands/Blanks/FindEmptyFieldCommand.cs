using DataCleaner.Checks.MissingData;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "EmptyField")]
[OutputType(typeof(EmptyField))]
public sealed class FindEmptyFieldCommand : EmptinessCmdlet
{
    protected override void Process(Table table) => Run(new EmptyFieldQuery(table, Emptiness));
}
