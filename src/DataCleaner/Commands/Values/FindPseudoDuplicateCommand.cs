using DataCleaner.Text;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "PseudoDuplicate")]
[OutputType(typeof(PseudoDuplicate))]
public sealed class FindPseudoDuplicateCommand : TableCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public FingerprintMethod Method { get; set; }

    protected override void Process(Table table) => Run(new PseudoDuplicateCheck(table, FieldChoice.Of(Field), Method));
}
