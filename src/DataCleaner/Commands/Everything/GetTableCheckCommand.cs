using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "TableCheck")]
[OutputType(typeof(TableCheck))]
public sealed class GetTableCheckCommand : ModuleCmdlet
{
    private readonly HashSet<TableCheck> _listed = [];
    private List<TableCheck> _all = [];

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Check")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(CheckCompleter))]
    public string[] Name { get; set; } = ["*"];

    protected override void Begin() => _all = [.. TableCheck.All(MyInvocation.MyCommand.Module.ModuleBase)];

    protected override void TakeInput()
    {
        foreach (string name in Name)
            Try(name, () => WriteObject(Matching(name).FindAll(_listed.Add), enumerateCollection: true));
    }

    protected override void EndInput() { }

    protected override void Release() { }

    /// <summary>As in other Get- cmdlets, a wildcard may match nothing, but a plain name must exist.</summary>
    private List<TableCheck> Matching(string name)
    {
        if (WildcardPattern.ContainsWildcardCharacters(name))
        {
            try
            {
                var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase);
                return _all.FindAll(check => pattern.IsMatch(check.Name));
            }
            catch (WildcardPatternException)
            {
                throw new TableException(ErrorId.InvalidOption, $"'{name}' is not a valid wildcard pattern.");
            }
        }

        // Find-OddValue has another name for one check.
        string wanted = name.Equals(nameof(OddKind.Conflict), StringComparison.OrdinalIgnoreCase)
            ? nameof(AuditCheck.OneToMany)
            : name;
        return _all.Find(check => check.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } found
            ? [found]
            : throw Unknown(name);
    }

    private TableException Unknown(string name)
    {
        TableCheck? near = _all.Find(check => check.HasNameLike(name));
        return new(
            ErrorId.CheckNotFound,
            $"There is no check named '{name}'. "
                + (near is null ? "Run Get-TableCheck with no name to list them all." : $"Did you mean {near.Name}?")
        );
    }
}
