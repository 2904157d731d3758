using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet that compares the records of one table, and takes the fields as its second argument.</summary>
internal interface IComparedFieldParameters : IExcludeFieldParameter
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    object[]? Field { get; set; }
}
