using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "PadWhitespace", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemovePadWhitespaceCommand : WritingCmdlet, IChangeListParameters
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter AllWhitespace { get; set; }

    [Parameter]
    public SwitchParameter Collapse { get; set; }

    protected override Fix MakeFix(Table table) =>
        new CleaningFix(
            table,
            new Cleaning { Cleaners = [new PaddingCleaner(AllWhitespace, Collapse)], Fields = FieldChoice.Of(Field) }
        );
}
