using DataCleaner.Checks.Relations;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "FieldDependency")]
[OutputType(typeof(FieldDependency))]
public sealed partial class FindFieldDependencyCommand : TableCmdlet, IEmptinessParameters
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; } = 0.95;

    [Parameter]
    public SwitchParameter IncludeExact { get; set; }

    protected override void Process(Table table) =>
        Run(new FieldDependencyQuery(table, this.ToEmptiness(), MinConfidence, IncludeExact));
}
