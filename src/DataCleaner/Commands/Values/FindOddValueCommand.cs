using DataCleaner.Audit;
using DataCleaner.Audit.Baselines;
using DataCleaner.Identity;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "OddValue")]
[OutputType(typeof(OddValue))]
public sealed partial class FindOddValueCommand : TableCmdlet, IEmptinessParameters, IKeyParameter
{
    private Baseline? _baseline;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [Alias("K")] // Released scripts may abbreviate it so.
    public OddKind[] Kind { get; set; } = (OddKind[])Enum.GetValues(typeof(OddKind));

    [Parameter]
    [ValidateNotNull]
    public OddKind[] ExcludeKind { get; set; } = [];

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; } = Evidence.LeastToReport;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Baseline { get; set; }

    protected override void Prepare() => _baseline = Baseline is null ? null : new(SessionState.Target(Baseline), this);

    protected override void Process(Table table) =>
        Run(
            new OddValueQuery(table, this.ToEmptiness(), FieldChoice.Of(Field), [.. Kind.Except(ExcludeKind)])
            {
                MinConfidence = MinConfidence,
                Baseline = _baseline,
                Identifier = new RecordIdentifier(table, FieldChoice.Of(Key)),
            }
        );
}
