using DataCleaner.Standards;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "InvalidValue")]
[OutputType(typeof(InvalidValue))]
public sealed class FindInvalidValueCommand : RuleCmdlet
{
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

    protected override void Process(Table table)
    {
        var sieve = new CellSieve();
        if (ExcludeOddKind.Length > 0)
            sieve.NoteOddValues(table, Emptiness, ExcludeOddKind);

        // Which rule a cell breaks first does not depend on which are chosen.
        RuleSet rules = OnePerCell ? Rules with { Names = RuleSet.AllNames } : Rules;
        new InvalidValueCheck(table, rules, FieldChoice.Of(Field)).Run(invalid =>
        {
            bool isLeftOut = OnePerCell && (sieve.RepeatsCell(invalid) || !Rules.Names.Contains(invalid.Rule));
            if (!isLeftOut && sieve.OddKindOf(invalid) is null)
                WriteObject(invalid);
        });
    }
}
