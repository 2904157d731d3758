using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet whose results say which record they are about.</summary>
internal interface IKeyParameter
{
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    object[]? Key { get; set; }
}
