using System.Globalization;
using DataCleaner.Fixes;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Convert, "FieldDate", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed class ConvertFieldDateCommand : ChangingEmptinessCmdlet
{
    private FieldPicker _fields = null!;
    private DateConverter _converter = null!;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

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
    [ValidateNotNullOrEmpty]
    public string? NewField { get; set; }

    [Parameter]
    [ValidateRange(100, 9999)]
    public int MaxYear { get; set; }

    protected override void Prepare()
    {
        base.Prepare();
        _fields = Required(Field, nameof(Field));
        _converter = new DateConverter(From ?? [], To, Culture, MaxYear > 0 ? MaxYear : null);
        foreach (string warning in _converter.Warnings)
            Warn(warning);
    }

    protected override Fix MakeFix(Table table) => new DateFix(table, _fields, _converter, NewField, Emptiness);
}
