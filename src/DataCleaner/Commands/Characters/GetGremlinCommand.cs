using DataCleaner.Checks.Whitespace;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "Gremlin")]
[OutputType(typeof(GremlinTally))]
public sealed class GetGremlinCommand : TableCmdlet
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter IncludeLineEnding { get; set; }

    [Parameter]
    public SwitchParameter IncludeAbsent { get; set; }

    protected override bool TakesAnyText => true;

    protected override void Process(Table table) =>
        Run(new GremlinTallyQuery(table, FieldChoice.Of(Field), IncludeLineEnding, IncludeAbsent));
}
