using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that asks whether values are empty.</summary>
public abstract class EmptinessCmdlet : TableCmdlet
{
    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] NullValue { get; set; } = [];

    protected Emptiness Emptiness => new(Strict, NullValue);
}
