using DataCleaner.Standards;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that holds tables to a schema, a standard or both.</summary>
public abstract class RuleCmdlet : EmptinessCmdlet
{
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public object? Schema { get; set; }

    [Parameter]
    public Standard Standard { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleCompleter))]
    public string[]? Rule { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RuleCompleter))]
    public string[] ExcludeRule { get; set; } = [];

    protected RuleSet Rules { get; private set; } = null!;

    protected override bool ReadsIsoDates => true;

    protected override void Prepare()
    {
        if (Schema is null && !IsBound(nameof(Standard)))
            throw Errors.Missing("-Schema, or -Standard DarwinCore; New-TableSchema infers a schema");
        Rules = new RuleSet(SchemaArgument.Read(Schema, this), IsBound(nameof(Standard)) ? Standard : null)
        {
            Names = new HashSet<string>(
                (Rule?.SelectMany(Matching) ?? RuleSet.AllNames).Except(ExcludeRule.SelectMany(Matching))
            ),
            Emptiness = Emptiness,
        };
        if (!Rules.OwnNames.Any(Rules.Names.Contains))
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "None of the chosen rules belongs to the -Schema or -Standard given, so nothing would be checked."
            );
        }
    }

    protected override Table Open(string path) =>
        TableFile.Open(path, Rules.Schema?.Complete(Reading, path) ?? Reading, this);

    private static List<string> Matching(string pattern)
    {
        var wildcard = new WildcardPattern(
            pattern.Replace("[", "`["),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
        );
        return RuleSet.AllNames.Where(wildcard.IsMatch).ToList() is { Count: > 0 } names
            ? names
            : throw new TableException(
                ErrorId.InvalidOption,
                $"There is no rule '{pattern}'. The rules are {Visible.List([.. RuleSet.AllNames], 18)}."
            );
    }
}
