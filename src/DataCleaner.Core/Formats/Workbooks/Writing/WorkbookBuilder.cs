using System.Xml.Linq;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Storage;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>Writes a copy of a workbook with new sheets in it. A new workbook is the copy of an empty zip.</summary>
internal sealed class WorkbookBuilder
{
    private const string FilterName = "_xlnm._FilterDatabase",
        WithMacros = "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
        StrictLinks = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private static readonly string[] Order = (
        "fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection bookViews sheets "
        + "functionGroups externalReferences definedNames calcPr"
    ).Split(' ');

    private readonly PackageParts _parts;
    private readonly string _mainPart;
    private readonly XElement _book;
    private readonly XNamespace _main,
        _links;
    private readonly string _stylesPart;

    public WorkbookBuilder(PackageParts parts, string mainPart)
    {
        (_parts, _mainPart) = (parts, mainPart);
        _book = parts.Change(
            mainPart,
            new XElement(XName.Get("workbook", Markup.Main), new XAttribute(XNamespace.Xmlns + "r", Markup.Links))
        );
        _main = _book.Name.Namespace;
        _links = _main == Markup.Main ? Markup.Links : StrictLinks;
        if (!Child("bookViews").HasElements)
            Child("bookViews").Add(new XElement(_main + "workbookView"));

        string? linked = parts.LinksOf(mainPart).Find(link => link.Type == "styles")?.Part;
        _stylesPart = linked ?? "xl/styles.xml";
        if (linked is null)
            Add(_stylesPart, "styles");
        Styles = new StyleSheet(
            parts.Source.Has(_stylesPart) ? Markup.Load(parts.Source, _stylesPart) : new XElement(_main + "styleSheet")
        );
        Styles.IndexOf(CellStyle.Plain);
    }

    public StyleSheet Styles { get; }

    /// <summary>That of the workbook's elements. Strict workbooks have their own.</summary>
    public string Namespace => _main.NamespaceName;

    private bool IsFrom1904 => (string?)_book.Element(_main + "workbookPr")?.Attribute("date1904") is "1" or "true";

    /// <param name="path">
    /// The name that the file will have. Excel refuses a workbook whose type is not that of its name.
    /// </param>
    public static WorkbookBuilder New(AtomicFile file, string path, CancellationToken cancellation)
    {
        const string MainPart = "xl/workbook.xml";
        byte[] emptyZip = [0x50, 0x4B, 5, 6, .. new byte[18]];
        var parts = new PackageParts(new Package(new MemoryStream(emptyZip), cancellation), file, cancellation);
        bool hasMacros = path.EndsWith(".xlsm", StringComparison.OrdinalIgnoreCase);
        parts.SetType(MainPart, hasMacros ? WithMacros : PackageParts.TypeOf("sheet.main"));

        // Programs that detect a file's type look at its first members.
        parts.Link("", MainPart, Markup.Links + "/officeDocument");
        parts.Flush(PackageParts.LinksPartOf(""));
        return new WorkbookBuilder(parts, MainPart);
    }

    /// <summary>Lists a sheet after the others. Sheets can then be written in any order.</summary>
    public NewSheet AddSheet(string name)
    {
        List<XElement> others = [.. Child("sheets").Elements()];
        string part = _parts.FreeName("xl/worksheets/sheet{0}.xml", others.Count + 1);
        static long IdOf(XElement sheet) => long.TryParse((string?)sheet.Attribute("sheetId"), out long id) ? id : 0;
        Child("sheets")
            .Add(
                new XElement(
                    _main + "sheet",
                    new XAttribute("name", name),
                    new XAttribute("sheetId", others.Select(IdOf).Append(0).Max() + 1),
                    new XAttribute(_links + "id", Add(part, "worksheet"))
                )
            );
        return new NewSheet(name, part, others.Count);
    }

    /// <summary>The new sheet takes the old one's name and place, so formulas that refer to it still work.</summary>
    public NewSheet ReplaceSheet(Sheet old, int position)
    {
        _parts.Copy.Drop(PackageParts.LinksPartOf(old.Part!));
        FilterOf(position)?.Remove();
        foreach (Relationship chain in _parts.LinksOf(_mainPart).Where(link => link.Type == "calcChain"))
        {
            _parts.Unlink(_mainPart, chain.Id);
            _parts.Drop(chain.Part);
        }
        if (Child("sheets").Elements().Count() > 1)
            AskForCalculation();
        using XmlScanner xml = _parts.Source.Open(old.Part!, "worksheet"u8);
        string codeName = xml.NextChild(1) && xml.Tag.Is("sheetPr"u8) ? xml.Tag.Text("codeName"u8) : "";
        return new NewSheet(old.Name, old.Part!, position) { CodeName = codeName.Length == 0 ? null : codeName };
    }

    public void Write(NewSheet sheet, Action<RowWriter> writeRows)
    {
        WritePart(sheet.Part, rows =>
        {
            rows.Write(sheet.Opening(Namespace));
            writeRows(rows);
            rows.Write(sheet.Closing(rows.Row));
            if (sheet.HasHeader)
                NameFilter(sheet, rows.Row);
        });
        if (sheet.Notes.Count > 0)
            SheetNotes.Write(sheet, _parts);
    }

    public void WritePart(string part, Action<RowWriter> write) => _parts.Copy.Write(part, target =>
        {
            using var rows = new RowWriter(target, Styles, IsFrom1904);
            write(rows);
            rows.Flush();
        });

    /// <summary>The hidden name that holds the range of a sheet's filter.</summary>
    public XElement? FilterOf(int position) =>
        Child("definedNames")
            .Elements()
            .FirstOrDefault(name =>
                (string?)name.Attribute("name") == FilterName
                && (string?)name.Attribute("localSheetId") == $"{position}"
            );

    /// <summary>Tells Excel that the stored results of formulas are out of date.</summary>
    public void AskForCalculation()
    {
        // Without this mark, a real result of 0 would afterwards be read as never calculated.
        XElement settings = Child("calcPr");
        bool mayBeUncalculated =
            (string?)settings.Attribute("fullCalcOnLoad") is "1" or "true"
            || (string?)settings.Attribute("calcOnSave") is "0" or "false";
        if (!mayBeUncalculated)
            settings.SetAttributeValue("calcId", Workbook.RealResultsId);
        settings.SetAttributeValue("fullCalcOnLoad", 1);
    }

    /// <summary>Ends the zip. The caller then closes the file and commits it.</summary>
    public void Finish()
    {
        if (!Child("definedNames").HasElements)
            Child("definedNames").Remove();
        if (Styles.IsChanged)
            _parts.Copy.Write(_stylesPart, target => Markup.Save(Styles.Root, target));
        _parts.Finish();
    }

    /// <summary>Excel keeps the range of a filter under a hidden name too, and sorts by that.</summary>
    private void NameFilter(NewSheet sheet, int rows) =>
        Child("definedNames")
            .Add(
                new XElement(
                    _main + "definedName",
                    new XAttribute("name", FilterName),
                    new XAttribute("localSheetId", sheet.Position),
                    new XAttribute("hidden", 1),
                    $"'{sheet.Name.Replace("'", "''")}'!{sheet.Area(rows, "$")}"
                )
            );

    private string Add(string part, string kind)
    {
        _parts.SetType(part, PackageParts.TypeOf(kind));
        return _parts.Link(_mainPart, part, $"{_links.NamespaceName}/{kind}");
    }

    private XElement Child(string name) => Markup.Child(_book, name, Order);
}
