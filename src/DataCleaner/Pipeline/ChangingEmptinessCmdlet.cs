using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that changes data and asks whether values are empty. A class has one base, so these parameters stand twice.</summary>
public abstract class ChangingEmptinessCmdlet : ChangingCmdlet
{
    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] NullValue { get; set; } = [];

    protected Emptiness Emptiness => new(Strict, NullValue);
}
