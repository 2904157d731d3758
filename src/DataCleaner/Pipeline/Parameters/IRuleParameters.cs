using DataCleaner.Pipeline.Completion;
using DataCleaner.Standards;

namespace DataCleaner.Pipeline.Parameters;

/// <summary>For a cmdlet that checks a table against declared rules. <see cref="RuleChoice"/> reads them.</summary>
internal interface IRuleParameters : IEmptinessParameters
{
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    object? Schema { get; set; }

    [Parameter]
    Standard Standard { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleCompleter))]
    string[]? Rule { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RuleCompleter))]
    string[] ExcludeRule { get; set; }

    [Parameter]
    [ValidateNotNull]
    object? Condition { get; set; }
}
