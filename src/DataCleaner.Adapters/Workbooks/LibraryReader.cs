using System.Collections;
using System.Reflection;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Cells;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace DataCleaner.Adapters.Workbooks;

/// <summary>
/// A reader of ExcelDataReader that gives numbers as they are stored, and fails with the engine's errors. The library
/// would make dates by rules of its own, from which the number cannot always be had again, and it has no option to
/// leave that. So its number formats are taken away through its non-public members. The tests show if a new version has
/// changed those.
/// </summary>
internal sealed class LibraryReader : IDisposable
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    private const int BuiltInFormats = 164;

    private readonly Dictionary<int, string> _codes = [];
    private readonly Dictionary<int, NumberFormat> _formats = [];
    private readonly string _path;
    private readonly bool _isFromLibreOffice;
    private readonly object _workbook;

    /// <summary>Leaves <paramref name="source"/> open.</summary>
    public LibraryReader(Stream source, bool isFromLibreOffice, string path, CancellationToken cancellation)
    {
        (_path, _isFromLibreOffice, Cancellation) = (path, isFromLibreOffice, cancellation);
        RegisterCodePages();
        Cells = Guard(() => ExcelReaderFactory.CreateReader(source, new() { LeaveOpen = true }));
        _workbook = Member(Cells, "Workbook");
        TakeFormats();
    }

    public IExcelDataReader Cells { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>That of the current sheet.</summary>
    public DateSystem Dates
    {
        get
        {
            // Before Excel 5, the sheet has the setting.
            object sheet = ((IEnumerator)Member(Cells, "_worksheetIterator")).Current;
            return (Find(sheet, "IsDate1904") ?? Member(_workbook, "IsDate1904")) is true ? DateSystem.From1904
                : _isFromLibreOffice ? DateSystem.From1899
                : DateSystem.From1900;
        }
    }

    public List<Sheet> ListSheets() =>
        Guard(() =>
        {
            var sheets = new List<Sheet>();
            for (bool hasSheet = Cells.ResultsCount > 0; hasSheet; hasSheet = Cells.NextResult())
            {
                Cancellation.ThrowIfCancellationRequested();
                string index = sheets.Count.ToString(CultureInfo.InvariantCulture);
                bool isHidden = Cells.VisibleState?.EndsWith("hidden", StringComparison.OrdinalIgnoreCase) == true;
                sheets.Add(new Sheet(Cells.Name ?? "", isHidden, index));
            }
            return sheets;
        });

    public NumberFormat FormatOf(int id)
    {
        if (!_formats.TryGetValue(id, out NumberFormat format))
        {
            _formats[id] = format = _codes.TryGetValue(id, out string? code)
                ? NumberFormat.Parse(code)
                : NumberFormat.BuiltIn(id);
        }
        return format;
    }

    /// <summary>The library meets a damaged file with whatever exception the fault happens to cause.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw WorkbookFile.HasPassword(_path);
        }
        catch (Exception error)
            when (error is not (OperationCanceledException or OversizeException or OutOfMemoryException))
        {
            throw new InvalidDataException("Some of its records cannot be read.", error);
        }
    }

    public void Dispose() => Cells.Dispose();

    private static object Member(object owner, string name) =>
        Find(owner, name) ?? throw new MissingMemberException(owner.GetType().Name, name);

    private static object? Find(object owner, string name)
    {
        for (Type? type = owner.GetType(); type is not null; type = type.BaseType)
        {
            if (
                (
                    type.GetProperty(name, AnyMember)?.GetValue(owner)
                    ?? type.GetField(name, AnyMember)?.GetValue(owner)
                ) is
                { } value
            )
            {
                return value;
            }
        }
        return null;
    }

    private void TakeFormats()
    {
        var formats = (IDictionary)Member(_workbook, "Formats");
        foreach (DictionaryEntry format in formats)
            _codes[(int)format.Key] = (string)Member(format.Value!, "FormatString");
        object general = Member(_workbook, "GeneralNumberFormat");
        foreach (int id in Enumerable.Range(0, BuiltInFormats).Concat(_codes.Keys))
            formats[id] = general;
    }
}
