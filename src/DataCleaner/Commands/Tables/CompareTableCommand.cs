using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms.Comparing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Compare, "Table")]
[OutputType(typeof(Difference))]
public sealed partial class CompareTableCommand : TableCmdlet, IKeyParameter, IExcludeFieldParameter
{
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? DifferencePath { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateRange(0.0, double.MaxValue)]
    public double Tolerance { get; set; }

    protected override string IfNothingIsPiped => "nothing was compared";

    // The reading options serve both tables.
    protected override bool HasOtherUse(string parameter) => true;

    protected override void Prepare()
    {
        if (DifferencePath is null)
            throw Errors.Missing("-DifferencePath, the table to compare with");
    }

    protected override void Process(Table table)
    {
        using Table other = Open(
            SideTable.PathOf(DifferencePath, SessionState)
                ?? throw new TableException(
                    ErrorId.InvalidOption,
                    $"-DifferencePath '{DifferencePath}' matches several files. Name one."
                )
        );
        new TableComparison(table, other, FieldChoice.Of(Key), FieldChoice.Of(Field), FieldChoice.Of(ExcludeField))
        {
            Tolerance = IsBound(nameof(Tolerance)) ? Tolerance : null,
        }.Run(WriteObject);
    }
}
