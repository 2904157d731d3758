using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldProfile")]
[OutputType(typeof(FieldProfile))]
public sealed class GetFieldProfileCommand : EmptinessCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override void Process(Table table) => Run(new FieldProfileQuery(table, FieldChoice.Of(Field), Emptiness));
}
