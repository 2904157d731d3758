using DataCleaner.Editing;
using DataCleaner.Transforms.Records;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsDiagnostic.Repair, "BrokenRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class RepairBrokenRecordCommand : WritingCmdlet, IChangeListParameters
{
    protected override bool Streams => false;

    protected override Fix MakeFix(Table table) => new BrokenRecordFix(new Fix(table));
}
