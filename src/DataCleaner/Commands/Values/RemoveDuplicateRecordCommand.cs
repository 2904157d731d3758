using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms.Records;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "DuplicateRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemoveDuplicateRecordCommand : WritingCmdlet, IComparedFieldParameters, IEmptinessParameters, IChangeListParameters
{
    [Parameter]
    [Alias("K", "Ke")] // Released scripts may abbreviate it so.
    public KeptDuplicate Keep { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    protected override bool Streams => false;

    protected override Fix MakeFix(Table table) =>
        new DuplicateFix(
            new Fix(table),
            new DuplicateOptions(FieldChoice.Of(Field), FieldChoice.Of(ExcludeField), Keep)
            {
                IgnoresCase = IgnoreCase,
                Emptiness = this.ToEmptiness(),
            }
        );
}
