using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldPattern")]
[OutputType(typeof(FieldPattern))]
public sealed class GetFieldPatternCommand : EmptinessCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    protected override void Process(Table table) =>
        Run(new FieldPatternQuery(table, FieldChoice.Of(Field), Emptiness, Top > 0 ? Top : null));
}
