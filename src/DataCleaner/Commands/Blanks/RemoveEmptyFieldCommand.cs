using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "EmptyField", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemoveEmptyFieldCommand : WritingCmdlet, IEmptinessParameters, IChangeListParameters
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    [Alias("K", "Ke")] // Released scripts may abbreviate it so.
    public object[]? Keep { get; set; }

    protected override bool Streams => false;

    protected override Fix MakeFix(Table table) =>
        new CleaningFix(
            table,
            new Cleaning
            {
                RemovesEmptyFields = true,
                KeptFields = FieldChoice.Of(Keep),
                Emptiness = this.ToEmptiness(),
            }
        );
}
