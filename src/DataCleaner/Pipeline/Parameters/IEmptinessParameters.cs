using DataCleaner.Text;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet that asks whether values are empty.</summary>
internal interface IEmptinessParameters
{
    [Parameter]
    SwitchParameter Strict { get; set; }

    [Parameter]
    [ValidateNotNull]
    string[] NullValue { get; set; }
}

internal static class EmptinessParameters
{
    public static Emptiness ToEmptiness(this IEmptinessParameters given) => new(given.Strict, given.NullValue);
}
