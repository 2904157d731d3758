using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>
/// An .ods file. All its sheets are in one part, with no index, so opening it reads that part once to list them.
/// </summary>
internal sealed class OpenDocumentWorkbook : IWorkbook
{
    public const string Content = "content.xml",
        Manifest = "META-INF/manifest.xml",
        Encrypted = "encrypted-package";

    /// <summary>The depth of the element that holds the sheets.</summary>
    private const int BookDepth = 3;

    private readonly Package _package;
    private readonly OpenDocumentStyles _styles = new();
    private DateSystem _dates = DateSystem.From1899;

    public OpenDocumentWorkbook(Package package, string path)
    {
        _package = package;
        package.RefuseEndlessUnpacking();
        if (IsEncrypted())
            throw WorkbookFile.HasPassword(path);
        if (package.Has("styles.xml"))
        {
            using XmlScanner common = package.Open("styles.xml", "document-styles"u8);
            if (common.NextChild(1, "styles"u8))
                _styles.Read(common);
            common.Finish();
        }

        using XmlScanner xml = package.Open(Content, "document-content"u8);
        if (!MoveToBook(xml, _styles))
        {
            throw new TableException(
                ErrorId.NotATable,
                $"'{path}' is an OpenDocument file, but not a spreadsheet. "
                    + "Copy its table to a spreadsheet, or save it as CSV."
            );
        }
        ListSheets(xml);
        xml.Finish();
    }

    public string FormatName => "an OpenDocument spreadsheet (.ods)";

    public List<Sheet> Sheets { get; } = [];

    public double Fraction => _package.Fraction;

    public ISheetReader Read(Sheet sheet, bool dropsZeros = false)
    {
        XmlScanner xml = _package.Open(Content, "document-content"u8);
        try
        {
            using var cell = new OpenDocumentCell();
            bool isFound = MoveToBook(xml, null);
            for (int index = int.Parse(sheet.Part!, CultureInfo.InvariantCulture); index >= 0 && isFound; index--)
            {
                if ((isFound = xml.NextChild(BookDepth, "table"u8)) && index > 0)
                    Skim(xml, cell);
            }
            return isFound
                ? new OpenDocumentSheetReader(xml, _styles, new DateText(_dates))
                : throw new InvalidDataException("It changed while it was being read.");
        }
        catch
        {
            xml.Dispose();
            throw;
        }
    }

    public void Dispose() => _package.Dispose();

    /// <param name="styles">If given, takes the styles on the way.</param>
    private static bool MoveToBook(XmlScanner xml, OpenDocumentStyles? styles)
    {
        while (xml.NextChild(1))
        {
            if (xml.Tag.Is("automatic-styles"u8))
                styles?.Read(xml);
            else if (xml.Tag.Is("body"u8))
                return xml.NextChild(2, "spreadsheet"u8);
        }
        throw new InvalidDataException("Its content has no body.");
    }

    /// <summary>Passes over the current sheet, or over a group of its rows.</summary>
    [MethodImpl(Hot)]
    private static (bool HasData, bool IsLinked) Skim(XmlScanner xml, OpenDocumentCell cell)
    {
        bool hasData = false,
            isLinked = false;
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            if (xml.Tag.Is("table-row"u8))
            {
                xml.NoteProgress();
                while (!hasData && xml.NextChild(depth + 1))
                    hasData = cell.IsFilled(xml);
            }
            else if (OpenDocumentSheetReader.IsGroup(xml.Tag))
            {
                hasData |= Skim(xml, cell).HasData;
            }
            else
            {
                isLinked |= xml.Tag.Is("table-source"u8);
            }
        }
        return (hasData, isLinked);
    }

    private void ListSheets(XmlScanner xml)
    {
        using var cell = new OpenDocumentCell();
        long nameBytes = 0;
        for (int index = 0; xml.NextChild(BookDepth);)
        {
            if (xml.Tag.Is("calculation-settings"u8) && xml.NextChild(BookDepth + 1, "null-date"u8))
            {
                _dates = xml.Tag.Raw("date-value"u8).StartsWith("1904"u8) ? DateSystem.From1904 : _dates;
            }
            else if (xml.Tag.Is("table"u8) && xml.Depth == BookDepth + 1)
            {
                Package.LimitList(index, nameBytes += xml.Tag.Raw("name"u8).Length);
                string name = xml.Tag.Text("name"u8);
                bool isHidden = _styles.HidesSheet(xml.Tag.Text("style-name"u8));
                (bool hasData, bool isLinked) = Skim(xml, cell);

                // The cells that formulas take from other files are kept in hidden sheets, which no user can show.
                if (!(isHidden && isLinked))
                    Sheets.Add(new Sheet(name, isHidden, index.ToString(CultureInfo.InvariantCulture), hasData));
                index++;
            }
        }
    }

    private bool IsEncrypted()
    {
        if (_package.Has(Encrypted) || !_package.Has(Manifest))
            return _package.Has(Encrypted);
        using XmlScanner xml = _package.Open(Manifest, "manifest"u8);
        while (xml.NextChild(1))
        {
            if (xml.NextChild(2, "encryption-data"u8))
                return true;
        }
        return false;
    }
}
