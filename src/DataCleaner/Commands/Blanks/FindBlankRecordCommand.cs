using DataCleaner.Checks.MissingData;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "BlankRecord")]
[OutputType(typeof(BlankRecord))]
public sealed partial class FindBlankRecordCommand : TableCmdlet, IEmptinessParameters
{
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFilled { get; set; } = 1;

    protected override bool Streams => true;

    protected override void Process(Table table) => Run(new BlankRecordQuery(table, this.ToEmptiness(), MaxFilled));
}
