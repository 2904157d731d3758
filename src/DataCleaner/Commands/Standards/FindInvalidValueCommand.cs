using DataCleaner.Audit;
using DataCleaner.Checks.DeclaredRules;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Pipeline.Conditions;
using DataCleaner.Standards;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "InvalidValue")]
[OutputType(typeof(InvalidValue))]
public sealed partial class FindInvalidValueCommand : TableCmdlet, IRuleParameters
{
    private RuleSet _rules = null!;



    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public SwitchParameter OnePerCell { get; set; }

    [Parameter]
    [ValidateNotNull]
    public OddKind[] ExcludeOddKind { get; set; } = [];



    // Declared again for the abbreviations that worked before -Condition was added.
    [Parameter]
    [Alias("C", "Co")]
    [ValidateNotNullOrEmpty]
    public new string? Comment
    {
        get => base.Comment;
        set => base.Comment = value;
    }

    protected override bool ReadsIsoDates => true;

    protected override void Prepare() =>
        _rules = RuleChoice.Of(
            this,
            ReadSchema(Schema),
            IsBound(nameof(Standard)),
            ConditionArgument.Rules(Condition, this)
        );

    protected override void Process(Table table)
    {
        var filter = new CellFilter();
        if (ExcludeOddKind.Length > 0)
        {
            new OddValueQuery(table, this.ToEmptiness(), kinds: ExcludeOddKind).Run(odd =>
                filter.Note(odd.Record, odd.FieldNumber, (OddKind)Enum.Parse(typeof(OddKind), odd.Kind))
            );
        }

        // The first rule that a cell breaks must be the same whichever rules are chosen.
        RuleSet rules = OnePerCell ? _rules with { Names = RuleSet.AllNames } : _rules;
        new InvalidValueQuery(table, rules, FieldChoice.Of(Field)).Run(invalid =>
        {
            bool isLeftOut = OnePerCell && (filter.RepeatsCell(invalid) || !_rules.Names.Contains(invalid.Rule));
            if (!isLeftOut && filter.OddKindOf(invalid) is null)
                WriteObject(invalid);
        });
    }
}
