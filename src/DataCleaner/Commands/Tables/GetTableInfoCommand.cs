using DataCleaner.Checks.Layout;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "TableInfo")]
[OutputType(typeof(TableInfo))]
public sealed class GetTableInfoCommand : TableCmdlet
{
    protected override void Process(Table table) => Run(new TableInfoQuery(table));
}
