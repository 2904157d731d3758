using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldPattern")]
[OutputType(typeof(FieldPattern))]
public sealed partial class GetFieldPatternCommand : TableCmdlet, IEmptinessParameters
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
        Run(new FieldPatternQuery(table, FieldChoice.Of(Field), this.ToEmptiness(), Top > 0 ? Top : null));
}
