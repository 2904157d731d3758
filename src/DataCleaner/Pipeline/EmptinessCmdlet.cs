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

/// <summary>A cmdlet that changes data and asks whether values are empty.</summary>
public abstract class ChangingEmptinessCmdlet : ChangingCmdlet
{
    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] NullValue { get; set; } = [];

    protected Emptiness Emptiness => new(Strict, NullValue);
}
