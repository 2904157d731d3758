using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Transforms.Values;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet that rewrites the values of some fields in one notation.</summary>
internal interface IConversionParameters : IEmptinessParameters, IChangeListParameters
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    object[]? Field { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    string? NewField { get; set; }

    [Parameter]
    SwitchParameter ListSkipped { get; set; }
}

internal static class ConversionParameters
{
    /// <summary>Checks the parameters, and gives the fields to convert.</summary>
    public static FieldPicker RequireFields(this IConversionParameters given) =>
        given.ListSkipped && given.ListChange
            ? throw Errors.Conflict("-ListSkipped", "-ListChange")
            : TableCmdlet.Required(given.Field, nameof(given.Field));

    /// <summary>The action that lists the skipped values, if -ListSkipped was given.</summary>
    public static Action<Fix>? SkippedListing(this IConversionParameters given, Action<object> emit) =>
        given.ListSkipped ? fix => ((ConversionFix)fix).ListSkipped(emit) : null;

    /// <summary>.NET invents a culture with English formats for any unknown name.</summary>
    public static string? FaultOf(CultureInfo? culture) =>
        culture is null
        || Array.Exists(
            CultureInfo.GetCultures(CultureTypes.AllCultures),
            known => known.Name.Equals(culture.Name.Split('-')[0], StringComparison.OrdinalIgnoreCase)
        )
            ? null
            : $"-Culture {culture.Name} is not a known culture. Give a name such as de-DE or en-US.";
}
