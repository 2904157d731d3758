using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "Mojibake", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RepairMojibakeCommand : WritingCmdlet, IChangeListParameters
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override bool TakesAnyText => true;

    protected override Fix MakeFix(Table table) =>
        new CleaningFix(table, new Cleaning { Cleaners = [new MojibakeCleaner()], Fields = FieldChoice.Of(Field) });
}
