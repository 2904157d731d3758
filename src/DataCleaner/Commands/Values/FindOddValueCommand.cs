using DataCleaner.Identity;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "OddValue")]
[OutputType(typeof(OddValue))]
public sealed class FindOddValueCommand : EmptinessCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public OddKind[] Kind { get; set; } = (OddKind[])Enum.GetValues(typeof(OddKind));

    [Parameter]
    [ValidateNotNull]
    public OddKind[] ExcludeKind { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Key { get; set; }

    protected override void Process(Table table) =>
        Run(
            new OddValueCheck(table, Emptiness, FieldChoice.Of(Field), [.. Kind.Except(ExcludeKind)])
            {
                Identifier = new RecordIdentifier(table, FieldChoice.Of(Key)),
            }
        );
}
