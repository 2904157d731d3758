using DataCleaner.Checks.Whitespace;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Text;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "Gremlin")]
[OutputType(typeof(Gremlin))]
public sealed class FindGremlinCommand : TableCmdlet
{
    private int[]? _characters;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter IncludeLineEnding { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(GremlinCompleter))]
    public string[]? Character { get; set; }

    protected override bool TakesAnyText => true;

    protected override bool Streams => true;

    protected override void Prepare() => _characters = Character?.Select(GremlinNames.Parse).ToArray();

    protected override void Process(Table table) =>
        Run(new GremlinQuery(table, FieldChoice.Of(Field), IncludeLineEnding, _characters));
}
