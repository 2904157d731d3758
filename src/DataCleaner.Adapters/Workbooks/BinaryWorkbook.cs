using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Binary;

namespace DataCleaner.Adapters.Workbooks;

/// <summary>An .xls or .xlsb workbook, read by ExcelDataReader.</summary>
internal sealed class BinaryWorkbook : IWorkbook
{
    private readonly Func<LibraryReader> _open;
    private readonly BiffRecords? _records;

    /// <summary>A reader can be at only one place, and takes long to open. So it is kept between readings.</summary>
    private LibraryReader? _idle;

    /// <param name="records">Null for .xlsb.</param>
    public BinaryWorkbook(Func<Stream> source, BiffRecords? records, string path, CancellationToken cancellation)
    {
        _records = records;
        _open = () => new LibraryReader(source(), records?.IsFromLibreOffice == true, path, cancellation);
        _idle = _open();
        try
        {
            Sheets = _idle.ListSheets();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string FormatName => _records is null ? "a binary workbook (.xlsb)" : "an Excel 97-2003 workbook (.xls)";

    public List<Sheet> Sheets { get; }

    public double Fraction { get; set; }

    public ISheetReader Read(Sheet sheet, bool dropsZeros = false)
    {
        int index = int.Parse(sheet.Part!, CultureInfo.InvariantCulture);
        LibraryReader reader = Interlocked.Exchange(ref _idle, null) ?? _open();
        DoubtfulFormulas? formulas = _records?.Sheets.Count == Sheets.Count ? _records.Sheets[index] : null;
        return new BinarySheetReader(this, reader, index, formulas, dropsZeros);
    }

    public void TakeBack(LibraryReader? reader) => Interlocked.Exchange(ref _idle, reader)?.Dispose();

    public void Dispose() => TakeBack(null);
}
