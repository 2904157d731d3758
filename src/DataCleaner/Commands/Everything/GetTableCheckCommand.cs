using DataCleaner.Audit;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "TableCheck")]
[OutputType(typeof(TableCheck))]
public sealed class GetTableCheckCommand : PSCmdlet
{
    protected override void EndProcessing() => WriteObject(TableCheck.All(), enumerateCollection: true);
}
