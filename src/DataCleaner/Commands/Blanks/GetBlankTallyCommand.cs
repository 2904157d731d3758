using DataCleaner.Checks.MissingData;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "BlankTally")]
[OutputType(typeof(BlankTally))]
public sealed partial class GetBlankTallyCommand : TableCmdlet, IEmptinessParameters
{
    protected override void Process(Table table) => Run(new BlankTallyQuery(table, this.ToEmptiness()));
}
