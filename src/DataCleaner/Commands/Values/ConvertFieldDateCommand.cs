using System.Globalization;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Convert, "FieldDate", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change), typeof(SkippedValue))]
public sealed partial class ConvertFieldDateCommand : WritingCmdlet, IConversionParameters
{
    private readonly DateOrderWatch _pipedDates = new();
    private readonly DatePartsSeen _pipedParts = new();
    private DateConverter _converter = null!;
    private FieldPicker _fields = null!;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? From { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string To { get; set; } = "yyyy-MM-dd";

    [Parameter]
    [ValidateNotNull]
    public CultureInfo Culture { get; set; } = CultureInfo.InvariantCulture;

    [Parameter]
    [ValidateRange(100, 9999)]
    public int MaxYear { get; set; }

    protected override Action<Fix>? OwnListing => this.SkippedListing(WriteObject);

    protected override void Prepare()
    {
        base.Prepare();
        _fields = this.RequireFields();
        _converter = new DateConverter(From ?? [], To, Culture, MaxYear > 0 ? MaxYear : null);
        foreach (
            string warning in _converter
                .Warnings.Append(IsBound(nameof(Culture)) ? ConversionParameters.FaultOf(Culture) : null)
                .OfType<string>()
        )
        {
            Warn(warning);
        }
    }

    protected override Fix MakeFix(Table table) =>
        new DateFix(table, _fields, _converter, NewField, this.ToEmptiness())
        {
            Watch = table.Path is null ? _pipedDates : new(),
            PartsSeen = table.Path is null ? _pipedParts : new(),
        };
}
