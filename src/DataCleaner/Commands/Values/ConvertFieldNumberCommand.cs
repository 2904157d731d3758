using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Convert, "FieldNumber", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change), typeof(SkippedValue))]
public sealed partial class ConvertFieldNumberCommand : WritingCmdlet, IConversionParameters
{
    private FieldPicker _fields = null!;

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    [ValidateRange(0, 28)]
    public int Decimals { get; set; }

    protected override Action<Fix>? OwnListing => this.SkippedListing(WriteObject);

    protected override bool Streams => false;

    protected override void Prepare()
    {
        base.Prepare();
        _fields = this.RequireFields();
        if (ConversionParameters.FaultOf(Culture) is { } fault)
            throw new TableException(ErrorId.InvalidOption, fault);
    }

    protected override Fix MakeFix(Table table) =>
        new NumberFix(table, _fields, Culture, NewField, this.ToEmptiness())
        {
            Decimals = IsBound(nameof(Decimals)) ? Decimals : null,
        };
}
