using DataCleaner.Editing;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "BlankRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemoveBlankRecordCommand : WritingCmdlet, IEmptinessParameters, IChangeListParameters
{
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaxFilled { get; set; }

    protected override Fix MakeFix(Table table) =>
        new CleaningFix(
            table,
            new Cleaning
            {
                RemovesBlankRecords = true,
                MaxFilled = IsBound(nameof(MaxFilled)) ? MaxFilled : null,
                Emptiness = this.ToEmptiness(),
            }
        );
}
