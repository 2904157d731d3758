using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms.Values;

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

    protected override Action<Fix>? OwnListing =>
        ListSkipped ? fix => ((ConversionFix)fix).ListSkipped(WriteObject) : null;

    /// <summary>.NET makes up a culture for any name, and gives it English habits.</summary>
    protected static string? FaultOf(CultureInfo? culture) =>
        culture is null
        || Array.Exists(
            CultureInfo.GetCultures(CultureTypes.AllCultures),
            known => known.Name.Equals(culture.Name.Split('-')[0], StringComparison.OrdinalIgnoreCase)
        )
            ? null
            : $"-Culture {culture.Name} is no known culture. Give a name such as de-DE or en-US.";

    protected override void Prepare()
    {
        base.Prepare();
        if (ListSkipped && ListChange)
            throw Errors.Conflict("-ListSkipped", "-ListChange");
        Fields = Required(Field, nameof(Field));
    }
}
