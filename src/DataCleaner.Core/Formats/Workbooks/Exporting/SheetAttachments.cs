using System.Text.RegularExpressions;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Exporting;

/// <summary>The parts that go with a sheet when it is replaced: its notes, pictures, charts and tables.</summary>
internal sealed class SheetAttachments(OldWorkbook book, PackageParts parts, Sheet sheet, string path)
{
    /// <summary>The workbook itself keeps lists of these, which would be left pointing at nothing.</summary>
    private static readonly string[] Listed = ["pivotTable", "slicer", "timeline", "queryTable", "tableSingleCells"];

    public void Drop()
    {
        HashSet<string> own = Reach(sheet.Part!, ""),
            kept = Reach("", sheet.Part!);
        List<Relationship> links = [.. own.SelectMany(parts.LinksOf)];
        if (links.Find(link => Listed.Contains(link.Type)) is not null)
            throw Refusal("has a pivot table, a slicer or a query, which the rest of the workbook refers to");
        foreach (Relationship table in links.Where(link => link.Type == "table" && book.Package.Has(link.Part)))
        {
            if (
                (string?)Markup.Load(book.Package, table.Part).Attribute("displayName") is { } name
                && IsUsed(name, kept)
            )
            {
                throw Refusal(
                    $"holds the Excel table '{Visible.Text(name)}', which the rest of the workbook refers to"
                );
            }
        }
        foreach (string part in own.Where(part => !kept.Contains(part)))
            parts.Drop(part);
    }

    /// <summary>The parts that can be reached from one, without going through another.</summary>
    private HashSet<string> Reach(string start, string barred)
    {
        var reached = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { start };
        for (var next = new Queue<string>([start]); next.Count > 0;)
        {
            foreach (Relationship link in parts.LinksOf(next.Dequeue()).Where(link => link.Type != "hyperlink"))
            {
                if (
                    book.Package.Has(link.Part)
                    && reached.Add(link.Part)
                    && !reached.Comparer.Equals(link.Part, barred)
                )
                {
                    next.Enqueue(link.Part);
                }
            }
        }
        return reached;
    }

    /// <summary>Looks in formulas, defined names and the sources of pivot tables.</summary>
    private bool IsUsed(string table, HashSet<string> kept)
    {
        const int Block = 1 << 20,
            LongestFormula = 1 << 15;
        string name = Regex.Escape(table);
        var use = new Regex(
            @"<(\w+:)?(f|formula\d?|definedName|calculatedColumnFormula)(\s[^<>]*)?>[^<]*"
                + $@"(?<![\w.]){name}(?![\w.!'(])|worksheetSource[^<>]* name=""{name}""",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        char[] buffer = new char[Block];
        foreach (
            string part in kept.Where(part =>
                part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && !kept.Comparer.Equals(part, sheet.Part!)
            )
        )
        {
            using var reader = new StreamReader(book.Package.OpenBytes(part));
            for (string text = ""; reader.ReadBlock(buffer, 0, Block) is > 0 and int read;)
            {
                text = text[Math.Max(0, text.Length - LongestFormula)..] + new string(buffer, 0, read);
                if (text.IndexOf(table, StringComparison.OrdinalIgnoreCase) >= 0 && use.IsMatch(text))
                    return true;
            }
        }
        return false;
    }

    private TableException Refusal(string obstacle) =>
        new(
            ErrorId.WorkbookTooComplex,
            $"The sheet '{Visible.Text(sheet.Name)}' of '{path}' {obstacle}. Replacing it would break that, so "
                + "nothing was written. Give another -Sheet."
        );
}
