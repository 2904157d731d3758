using DataCleaner.Fixes;
using DataCleaner.Writing;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that rewrites the values of some fields in one notation.</summary>
public abstract class ConvertingCmdlet : ChangingEmptinessCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? NewField { get; set; }

    [Parameter]
    public SwitchParameter ListSkipped { get; set; }

    protected FieldPicker Fields { get; private set; } = null!;

    protected override Action<Fix>? OwnListing => ListSkipped ? fix => ((ConversionFix)fix).ListSkipped(WriteObject) : null;

    protected override void Prepare()
    {
        base.Prepare();
        if (ListSkipped && ListChange)
            throw Errors.Conflict("-ListSkipped", "-ListChange");
        Fields = Required(Field, nameof(Field));
    }
}
