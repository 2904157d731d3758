using DataCleaner.Checks.Duplicates;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "SimilarRecord")]
[OutputType(typeof(SimilarRecord))]
public sealed partial class FindSimilarRecordCommand : TableCmdlet, IEmptinessParameters, IKeyParameter
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? ExcludeField { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; } = Evidence.LeastToReport;

    protected override void Process(Table table) =>
        Run(
            new SimilarRecordQuery(
                table,
                FieldChoice.Of(Field),
                FieldChoice.Of(ExcludeField),
                this.ToEmptiness(),
                FieldChoice.Of(Key)
            )
            {
                MinConfidence = MinConfidence,
            }
        );
}
