namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "Mojibake")]
[OutputType(typeof(GarbledValue))]
public sealed class FindMojibakeCommand : TableCmdlet
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override bool TakesAnyText => true;

    protected override bool Streams => true;

    protected override void Process(Table table) => Run(new MojibakeCheck(table, FieldChoice.Of(Field)));
}
