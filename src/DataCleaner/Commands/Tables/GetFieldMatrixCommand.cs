using DataCleaner.Pipeline.Views;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldMatrix")]
[OutputType(typeof(PSObject))]
public sealed class GetFieldMatrixCommand : TableCmdlet
{
    private readonly FieldMatrix _matrix = new();

    [Parameter]
    public SwitchParameter List { get; set; }

    protected override void Prepare() => Reading = List && HeaderLine == 0 && HeaderRowCount == 0 ? Reading with { NoHeader = true } : Reading;

    protected override void Process(Table table)
    {
        if (List)
            _matrix.AddList(table);
        else
            _matrix.AddTable(table);
    }

    protected override void Complete()
    {
        foreach (PSObject row in _matrix.Records(RecordObjects.For).Cast<PSObject>())
        {
            row.TypeNames.Insert(0, MatrixDisplay.TypeName);
            WriteObject(row);
        }
    }
}
