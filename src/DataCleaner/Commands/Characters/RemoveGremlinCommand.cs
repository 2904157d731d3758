using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Text;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Remove, "Gremlin", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RemoveGremlinCommand : WritingCmdlet, IChangeListParameters
{
    private int[]? _characters;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GremlinCompleter))]
    public string[]? Character { get; set; }

    protected override bool TakesAnyText => true;

    protected override void Prepare()
    {
        base.Prepare();
        _characters = Character?.Select(GremlinNames.Parse).ToArray();
    }

    protected override Fix MakeFix(Table table) =>
        new CleaningFix(
            table,
            new Cleaning { Cleaners = [new GremlinCleaner(table, _characters)], Fields = FieldChoice.Of(Field) }
        );
}
