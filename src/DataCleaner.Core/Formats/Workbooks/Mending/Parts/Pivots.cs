using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Moves pivot tables, and the ranges that they are made from.</summary>
internal static class Pivots
{
    /// <summary>The cells of a pivot table, with the filters above it.</summary>
    public static Area? AreaOf(Element pivot)
    {
        if (pivot.Child("location") is not { } location || Area.Parse(location["ref"]) is not { } area)
            return null;
        int filters = location.Number("rowPageCount") is > 0 and < 1000 and int rows ? rows + 1 : 0;
        return area with { Rows = area.Rows with { First = Math.Max(1, area.Rows.First - filters) } };
    }

    public static void MoveTable(Element pivot, Shift shift, BookSheet sheet)
    {
        if (AreaOf(pivot) is not { } area)
            return;
        if (shift.Cuts(area))
            throw new ObstacleException($"the pivot table in {sheet.NameOf(area)} would lose or gain rows or columns");
        Filters.MoveRange(pivot.Child("location")!, shift);
    }

    /// <summary>The cells of this workbook that a pivot table is made from.</summary>
    public static (BookSheet Sheet, Area Area)? SourceOf(Element source, Book book, BookSheet? home = null)
    {
        BookSheet? sheet = source["sheet"] is { } name ? book.SheetNamed(name) : home;
        return source["id"] is not null ? null
            : Area.Parse(source["ref"]) is { } area ? (sheet is null ? null : (sheet, area))
            : book.Resolve(Formula.Parse(source["name"] ?? "").Operands.FirstOrDefault(), new Site(sheet));
    }

    public static void MoveSource(Element source, FormulaMover mover, BookSheet? home, string subject)
    {
        if (source["ref"] is null || SourceOf(source, mover.Book, home) is not var (sheet, area))
            return;
        Area moved =
            mover.ShiftOf(sheet).Move(area)
            ?? throw new ObstacleException($"{subject} is made from {sheet.NameOf(area)}, which would be removed");
        if (moved != area)
            source["ref"] = moved.ToString();
    }

    /// <summary>On refreshing, a pivot table drops each field whose name it does not find in the header.</summary>
    /// <param name="headings">The new text of header cells.</param>
    public static void RenameFields(
        Element cache,
        Book book,
        Dictionary<(int Row, int Column), (string Before, string After)> headings
    )
    {
        if (
            cache.Descendants("worksheetSource") is not [var source]
            || SourceOf(source, book) is not var (sheet, area)
            || sheet != book.Mended
        )
        {
            return;
        }
        Element[] fields = [.. cache.Child("cacheFields")?.Named("cacheField") ?? []];

        // The name of an Excel table refers to the rows below its header.
        foreach (
            var heading in headings.Where(heading =>
                heading.Key.Row - area.Rows.First is 0 or -1 && area.Columns.Contains(heading.Key.Column)
            )
        )
        {
            (string before, string after) = heading.Value;
            Element? field = Array.Find(fields, field => field["name"] == before);
            if (
                after.Length > 0
                && !fields.Any(other =>
                    other != field && after.Equals(other["name"], StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                field?["name"] = after;
            }
        }
    }
}
