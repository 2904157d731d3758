using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Convert, "FieldNumber", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change), typeof(SkippedValue))]
public sealed class ConvertFieldNumberCommand : ConvertingCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    protected override bool Streams => false;

    protected override void Prepare()
    {
        base.Prepare();
        if (FaultOf(Culture) is { } fault)
            throw new TableException(ErrorId.InvalidOption, fault);
    }

    protected override Fix MakeFix(Table table) => new NumberFix(table, Fields, Culture, NewField, Emptiness);
}
