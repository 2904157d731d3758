using DataCleaner.Checks.Spelling.VariantSpellings;
using DataCleaner.Pipeline.Completion;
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
    [Alias("M")] // Released scripts may abbreviate it so.
    public FingerprintMethod Method { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; }

    protected override void Process(Table table) =>
        Run(new PseudoDuplicateQuery(table, FieldChoice.Of(Field), Method) { MinConfidence = MinConfidence });
}
