using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Writing;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>What a change means for the workbook as a whole: its calculation, its macros and its signatures.</summary>
internal sealed class PackageChanges(Book book)
{
    private const string TypesPart = "[Content_Types].xml",
        WithMacros = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

    private static readonly string[] BeforeCalculation =
    [
        "sheets",
        "functionGroups",
        "externalReferences",
        "definedNames",
    ];

    public HashSet<string> Dropped { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool KeepsMacros { get; private set; } = book.PartsOf(book.MainPart, "vbaProject").Any();

    public bool ChangesTypes => book.ChangedBytes(TypesPart) is not null;

    public bool IsSigned => book.PartsOf("", "origin").Any();

    private IEnumerable<Element> Types => book.Package.Has(TypesPart) ? book.Load(TypesPart).Children : [];

    /// <summary>Tells Excel to calculate every formula when it opens the workbook.</summary>
    public void AskForCalculation(bool hasRealResults)
    {
        Element main = book.Main;
        Element? last = main.Children.LastOrDefault(child => BeforeCalculation.Contains(child.Name));
        Element settings =
            main.Child("calcPr")
            ?? main.Add("calcPr", main.Children.SkipWhile(child => child != last).ElementAtOrDefault(1));
        settings["fullCalcOnLoad"] = "1";
        if (hasRealResults)
            settings["calcId"] = Workbook.RealResultsId;
    }

    /// <summary>The list of formula cells is only an aid, which Excel makes again. A wrong one is damage.</summary>
    public void DropCalculationChain() => Unlink(book.MainPart, "calcChain");

    public void DropSignatures() => Unlink("", "origin");

    /// <summary>Excel opens no file whose extension disagrees with what it says of itself.</summary>
    /// <returns>Whether macros were left out.</returns>
    public bool FitExtension(bool allowsMacros)
    {
        if (!allowsMacros && book.Sheets.Exists(sheet => sheet.HasCells && sheet.Type != "worksheet"))
            throw new ObstacleException("it has macro sheets, which only a name that ends in .xlsm allows");
        string wanted = allowsMacros ? WithMacros : PackageParts.TypeOf("sheet.main");

        // Some programs give the workbook's type as that of all XML parts.
        Element? stated =
            EntryOf(book.MainPart)
            ?? Types.FirstOrDefault(entry =>
                entry["ContentType"]?.EndsWith(".main+xml", StringComparison.Ordinal) == true
            );
        stated?["ContentType"] = wanted;
        if (allowsMacros || !KeepsMacros)
            return false;
        KeepsMacros = false;
        Unlink(book.MainPart, "vbaProject");
        foreach (Element entry in Types.Where(entry => entry["ContentType"] == "application/vnd.ms-office.vbaProject"))
        {
            if (
                !book.Package.Parts.Any(part =>
                    !Dropped.Contains(part)
                    && part.EndsWith("." + entry["Extension"], StringComparison.OrdinalIgnoreCase)
                    && EntryOf(part) is null
                )
            )
            {
                entry.Remove();
            }
        }
        return true;
    }

    private Element? EntryOf(string part) =>
        Types.FirstOrDefault(entry => string.Equals(entry["PartName"], "/" + part, StringComparison.OrdinalIgnoreCase));

    private void Unlink(string from, string type)
    {
        foreach (Relationship link in book.LinksOf(from).Where(link => link.Type == type))
        {
            foreach (
                Element entry in book.Load(PackageParts.LinksPartOf(from))
                    .Children.Where(entry => entry["Id"] == link.Id)
            )
            {
                entry.Remove();
            }
            Drop(link.Part);
        }
    }

    /// <summary>The signatures of a workbook, or of its macros, hang on the part that is dropped.</summary>
    private void Drop(string part)
    {
        if (part == book.MainPart || book.Sheets.Exists(sheet => sheet.Part == part) || !Dropped.Add(part))
            return;
        Dropped.Add(PackageParts.LinksPartOf(part));
        EntryOf(part)?.Remove();
        foreach (
            Relationship link in book.LinksOf(part)
                .Where(link => link.Type.IndexOf("signature", StringComparison.OrdinalIgnoreCase) >= 0)
        )
        {
            Drop(link.Part);
        }
    }
}
