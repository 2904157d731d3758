using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks;

/// <summary>
/// What the sheets of an .xlsx or .xlsm workbook share: their list, the calendar, the styles and the strings.
/// </summary>
internal sealed class Workbook : IWorkbook
{
    /// <summary>
    /// The <c>calcId</c> of a mended workbook. It asks for a calculation too, but the results that it stores are real.
    /// </summary>
    public const string RealResultsId = "1";

    private readonly Package _package;
    private readonly CellText _cellText;

    public Workbook(Package package, string mainPart)
    {
        _package = package;
        package.RefuseEndlessUnpacking();
        List<Relationship> relationships = package.RelationshipsOf(mainPart);
        Dates = ReadMainPart(mainPart, relationships.ToLookup(relationship => relationship.Id));

        // Some writers leave out the relationship, and others name shared strings that they never write.
        string? PartFor(string type) =>
            relationships.Find(relationship => relationship.Type == type)?.Part
            ?? (package.Has($"xl/{type}.xml") ? $"xl/{type}.xml" : null);
        StringsPart = PartFor("sharedStrings") is { } strings && package.Has(strings) ? strings : null;
        StylesPart = PartFor("styles");
        _cellText = new CellText(
            StringsPart is null ? new() : new(package, StringsPart),
            StylesPart is null ? [] : CellStyles.Read(package, StylesPart),
            new DateText(Dates)
        );
    }

    public string FormatName => "an Excel workbook";

    public List<Sheet> Sheets { get; } = [];

    public DateSystem Dates { get; }

    public string? StringsPart { get; }

    public string? StylesPart { get; }

    /// <summary>Whether its formulas may never have been calculated.</summary>
    public bool IsUncalculated { get; private set; }

    public double Fraction => _package.Fraction;

    public ISheetReader Read(Sheet sheet, bool dropsZeros = false) =>
        new SheetReader(
            _package.Open(sheet.Part!, "worksheet"u8),
            _cellText,
            new FormulaTally(IsUncalculated, dropsZeros)
        );

    public void Dispose() => _package.Dispose();

    /// <summary>
    /// In manual mode, XlsxWriter does not ask for a calculation, but says that none was made on saving.
    /// </summary>
    private static bool AwaitsCalculation(XmlTag settings) =>
        XmlText.IsTrue(settings.Raw("fullCalcOnLoad"u8))
        || (settings.Text("calcMode"u8) == "manual" && settings.Text("calcOnSave"u8) is "0" or "false");

    private DateSystem ReadMainPart(string part, ILookup<string, Relationship> relationships)
    {
        bool isFrom1904 = false,
            isFromCalc = false;
        using XmlScanner xml = _package.Open(part, "workbook"u8);
        while (xml.NextChild(1))
        {
            if (xml.Tag.Is("fileVersion"u8))
                isFromCalc = xml.Tag.Text("appName"u8) == "Calc";
            else if (xml.Tag.Is("workbookPr"u8))
                isFrom1904 = XmlText.IsTrue(xml.Tag.Raw("date1904"u8));
            else if (xml.Tag.Is("calcPr"u8))
                IsUncalculated = AwaitsCalculation(xml.Tag) && xml.Tag.Text("calcId"u8) != RealResultsId;
            else if (xml.Tag.Is("sheets"u8))
                ReadSheets(xml, relationships);
        }
        xml.Finish();
        return Sheets.Count == 0 ? throw new InvalidDataException("It lists no sheets.")
            : isFrom1904 ? DateSystem.From1904
            : isFromCalc ? DateSystem.From1899
            : DateSystem.From1900;
    }

    private void ReadSheets(XmlScanner xml, ILookup<string, Relationship> relationships)
    {
        while (xml.NextChild(2, "sheet"u8))
        {
            Package.LimitList(Sheets.Count, xml.BytesRead);
            string id = xml.Tag.Text("id"u8);
            bool isHidden = xml.Tag.Text("state"u8) is "hidden" or "veryHidden";

            // Old macro modules are listed as hidden sheets with no part.
            Relationship? link = relationships[id].FirstOrDefault();
            if (link is null && !(isHidden && id.Length == 0))
                throw new InvalidDataException("One of its sheets has no part.");
            Sheets.Add(new Sheet(xml.Tag.Text("name"u8), isHidden, link?.Type == "worksheet" ? link.Part : null));
        }
    }
}
