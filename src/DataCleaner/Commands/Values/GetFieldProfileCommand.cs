using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldProfile")]
[OutputType(typeof(FieldProfile))]
public sealed partial class GetFieldProfileCommand : TableCmdlet, IEmptinessParameters
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override void Process(Table table) =>
        Run(new FieldProfileQuery(table, FieldChoice.Of(Field), this.ToEmptiness()));
}
