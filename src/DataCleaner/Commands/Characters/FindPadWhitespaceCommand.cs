using DataCleaner.Checks.Whitespace;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "PadWhitespace")]
[OutputType(typeof(PaddedValue))]
public sealed class FindPadWhitespaceCommand : TableCmdlet
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter AllWhitespace { get; set; }

    protected override bool Streams => true;

    protected override void Process(Table table) =>
        Run(new PadWhitespaceQuery(table, FieldChoice.Of(Field), AllWhitespace));
}
