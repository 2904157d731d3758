using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "Table", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RepairTableCommand : WritingCmdlet, IEmptinessParameters, IChangeListParameters
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public SafeFix[] Fix { get; set; } = [SafeFix.Default];

    [Parameter]
    public SwitchParameter RemoveEmptyField { get; set; }

    protected override bool Streams =>
        base.Streams && !RemoveEmptyField && Fix.All(fix => fix is <= SafeFix.BlankRecord or SafeFix.Default);

    protected override Fix MakeFix(Table table) => Cleaning.Repair(table, Fix, RemoveEmptyField, this.ToEmptiness());
}
