using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet that compares records, and can leave some of their fields out.</summary>
internal interface IExcludeFieldParameter
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    object[]? ExcludeField { get; set; }
}
