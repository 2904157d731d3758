using DataCleaner.Checks.Encodings;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "Mojibake")]
[OutputType(typeof(GarbledValue))]
public sealed partial class FindMojibakeCommand : TableCmdlet, IKeyParameter
{
    private readonly KeyChoice _keys = new();

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override bool TakesAnyText => true;

    protected override bool Streams => !_keys.MustWait(Key, Piped);

    protected override void Process(Table table) =>
        Run(new MojibakeQuery(table, FieldChoice.Of(Field)) { Identifier = _keys.For(table, Key) });
}
