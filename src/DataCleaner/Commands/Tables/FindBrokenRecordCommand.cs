using DataCleaner.Checks.Layout;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "BrokenRecord")]
[OutputType(typeof(BrokenRecord))]
public sealed class FindBrokenRecordCommand : TableCmdlet
{
    protected override bool Streams => true;

    protected override void Process(Table table) => Run(new BrokenRecordQuery(table));
}
