using DataCleaner.Conditions;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Conditions;
using DataCleaner.Profiles;
using DataCleaner.Text;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldTally")]
[OutputType(typeof(FieldTally), typeof(MeasuredTally))]
public sealed partial class GetFieldTallyCommand : TableCmdlet, IEmptinessParameters
{
    private FieldPicker? _fields;
    private Condition? _where;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    [Parameter]
    public SwitchParameter SkipEmpty { get; set; }

    [Parameter]
    public TallyOrder SortBy { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object? Measure { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    protected override void Prepare()
    {
        _fields = Measure is null ? Required(Field, nameof(Field)) : FieldChoice.Of(Field);
        _where = ConditionArgument.Where(Where, this);
    }

    protected override void Process(Table table)
    {
        Emptiness emptiness = this.ToEmptiness();
        var options = new TallyOptions(emptiness, IgnoreCase, SkipEmpty, SortBy, Top > 0 ? Top : null, RecordFilter.For(table, _where, emptiness));
        if (Measure is null)
            Run(new FieldTallyQuery(table, _fields!, options));
        else
            Run(new MeasuredTallyQuery(table, _fields, PickMeasured, options));
    }

    private int[] PickMeasured(FieldList fields, string tableName)
    {
        int[] picked = FieldChoice.Of([Measure!])!(fields, tableName);
        return picked.Length <= 1
            ? picked
            : throw new TableException(
                ErrorId.InvalidOption,
                $"-Measure takes one field, but {picked.Length} fields of {tableName} were chosen. Run the command once for each."
            );
    }
}
