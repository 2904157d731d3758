using DataCleaner.Checks.MissingData;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "BlankTally")]
[OutputType(typeof(BlankTally))]
public sealed class GetBlankTallyCommand : EmptinessCmdlet
{
    protected override void Process(Table table) => Run(new BlankTallyQuery(table, Emptiness));
}
