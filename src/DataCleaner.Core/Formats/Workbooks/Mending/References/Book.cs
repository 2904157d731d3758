using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <param name="Type">That of its relationship, such as <c>worksheet</c>.</param>
internal sealed record BookSheet(string Name, int Index, string Part, string Type)
{
    public bool HasCells => Type is "worksheet" or "xlMacrosheet" or "xlIntlMacrosheet";

    /// <summary>What messages call some of its cells.</summary>
    public string NameOf(Area area) => $"{area} of '{Visible.Text(Name)}'";
}

/// <param name="Scope">Null for a name of the whole workbook.</param>
internal sealed record DefinedName(string Name, BookSheet? Scope, Formula Formula, Element Element);

/// <summary>
/// What the references of a workbook can mean: its sheets, names and tables. It also holds the changed parts.
/// </summary>
internal sealed class Book
{
    private const int MostPartBytes = 128 << 20;

    private readonly Dictionary<string, BookSheet> _sheets = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Element> _loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, DefinedName> _names;
    private readonly ILookup<string, ExcelTable> _tables;

    /// <param name="mendedPart">Null if no sheet was read.</param>
    public Book(Package package, string mainPart, string? mendedPart, CancellationToken cancellation)
    {
        (Package, MainPart, Cancellation, Links) = (package, mainPart, cancellation, package.RelationshipsOf(mainPart));
        Main = Load(mainPart);
        ReadSheets();
        Mended = Sheets.Find(sheet => sheet.Part.Equals(mendedPart, StringComparison.OrdinalIgnoreCase));
        ILookup<int?, BookSheet> byIndex = Sheets.ToLookup(sheet => (int?)sheet.Index);
        Names =
        [
            .. from name in Main.Child("definedNames")?.Named("definedName") ?? []
            let scope = byIndex[name.Number("localSheetId")].FirstOrDefault()
            select new DefinedName(name["name"] ?? "", scope, Formula.Parse(name.Text), name),
        ];
        Tables =
        [
            .. Sheets.SelectMany(sheet =>
                PartsOf(sheet.Part, "table").Select(part => new ExcelTable(Load(part), sheet))
            ),
        ];
        _names = Names.ToLookup(name => name.Name, StringComparer.OrdinalIgnoreCase);
        _tables = Tables.ToLookup(table => table.Name, StringComparer.OrdinalIgnoreCase);
    }

    public Package Package { get; }

    public CancellationToken Cancellation { get; }

    public string MainPart { get; }

    public Element Main { get; }

    public List<Relationship> Links { get; }

    public List<BookSheet> Sheets { get; } = [];

    public BookSheet? Mended { get; }

    public List<DefinedName> Names { get; }

    public List<ExcelTable> Tables { get; }

    /// <summary>The root element of a part. What is done to it is written with the workbook.</summary>
    public Element Load(string part)
    {
        if (_loaded.TryGetValue(part, out Element? document))
            return document.Root;
        using Stream source = Package.OpenBytes(part);
        using var bytes = new ByteBuffer();
        for (int read = 1; read > 0; bytes.Length += read)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (bytes.Length > MostPartBytes)
                throw new OversizeException($"has over 128 MiB in its part '{Visible.Text(part)}'");
            read = bytes.Reserve(64 << 10).Length;
            read = source.Read(bytes.Bytes, bytes.Length, read);
        }
        return (_loaded[part] = Element.Parse(bytes.Span)).Root;
    }

    /// <returns>Null for a part that is as it was.</returns>
    public byte[]? ChangedBytes(string part) =>
        _loaded.TryGetValue(part, out Element? document) && document.IsChanged ? document.ToBytes() : null;

    /// <summary>The relationships of a part to others that are there.</summary>
    public List<Relationship> LinksOf(string part) =>
        Package.Has(PackageParts.LinksPartOf(part))
            ? Package.RelationshipsOf(part).FindAll(link => Package.Has(link.Part))
            : [];

    public IEnumerable<string> PartsOf(string part, string type) =>
        LinksOf(part).Where(link => link.Type == type).Select(link => link.Part).Distinct();

    public SheetWalker Walk(BookSheet sheet) => new(Package.OpenBytes(sheet.Part), Cancellation);

    public BookSheet? SheetNamed(string? name) =>
        name is not null && _sheets.TryGetValue(name, out BookSheet? sheet) ? sheet : null;

    /// <summary>The sheets that a reference means, in a formula on the sheet <paramref name="home"/>.</summary>
    public IEnumerable<BookSheet> SheetsOf(Qualifier? qualifier, BookSheet? home)
    {
        if (qualifier is null or { First: "", IsExternal: false })
            return home is null ? [] : [home];
        if (
            qualifier.IsExternal
            || SheetNamed(qualifier.First) is not { } first
            || SheetNamed(qualifier.Last) is not { } last
        )
        {
            return [];
        }
        var between = new LineRange(Math.Min(first.Index, last.Index), Math.Max(first.Index, last.Index));
        return first == last ? [first] : Sheets.Where(sheet => between.Contains(sheet.Index));
    }

    public DefinedName? Find(NameOperand operand, BookSheet? home)
    {
        if (operand.Sheets is { IsExternal: true })
            return null;
        BookSheet? scope = SheetNamed(operand.Sheets?.First) ?? home;
        return _names[operand.Name].FirstOrDefault(name => name.Scope == scope)
            ?? _names[operand.Name].FirstOrDefault(name => name.Scope is null);
    }

    public ExcelTable? TableOf(Operand operand, Site site) =>
        operand switch
        {
            { Sheets.IsExternal: true } => null,
            TableOperand { Table: "" } => Tables.Find(table =>
                table.Sheet == site.Sheet && table.Area.Contains(site.Row, site.Column)
            ),
            TableOperand named => _tables[named.Table].FirstOrDefault(),
            NameOperand name => _tables[name.Name].FirstOrDefault(),
            _ => null,
        };

    /// <summary>The cells that an operand means, if they are one range of one sheet.</summary>
    public (BookSheet Sheet, Area Area)? Resolve(Operand? operand, Site site, bool followsNames = true)
    {
        if (operand is CellOperand cells)
        {
            return SheetsOf(cells.Sheets, site.Sheet).ToList() is [var sheet]
                ? (sheet, cells.Reference.Offset(site.Down, site.Right).Area)
                : null;
        }
        if (operand is not null && TableOf(operand, site) is { } table)
        {
            return (
                table.Sheet,
                operand is TableOperand part ? table.AreaOf(part, site.Row) : table.Area with { Rows = table.DataRows }
            );
        }
        return followsNames && operand is NameOperand named && Find(named, site.Sheet) is { } name
            ? Resolve(name.Formula.OperandAt((0, name.Formula.Text.Length)), new Site(name.Scope), followsNames: false)
            : null;
    }

    private void ReadSheets()
    {
        ILookup<string?, Relationship> links = Links.ToLookup(link => (string?)link.Id);
        var byPart = new Dictionary<string, BookSheet>(StringComparer.OrdinalIgnoreCase);
        int index = -1;
        foreach (Element entry in Main.Child("sheets")?.Named("sheet") ?? [])
        {
            index++;
            if (links[entry["id"]].FirstOrDefault() is not { } link || !Package.Has(link.Part))
                continue;
            if (!byPart.TryGetValue(link.Part, out BookSheet? sheet))
                Sheets.Add(byPart[link.Part] = sheet = new BookSheet(entry["name"] ?? "", index, link.Part, link.Type));
            _sheets[entry["name"] ?? ""] = sheet;
        }
    }
}
