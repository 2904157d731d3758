using DataCleaner.Formats.Containers;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Decides which sheet of a workbook is the table.</summary>
internal static class SheetChoice
{
    private const int MostNamed = 30;

    public static Sheet Named(IWorkbook workbook, string wanted, string tableName)
    {
        Sheet sheet = workbook.Sheets.Find(sheet => sheet.Name == wanted)
            ?? workbook.Sheets.Find(sheet => sheet.Name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw new TableException(
                ErrorId.EntryNotFound,
                $"{tableName} has no sheet '{wanted}'. Give -Sheet one of: {List(WithCells(workbook))}."
            );
        return sheet.Part is not null
            ? sheet
            : throw new TableException(
                ErrorId.NotATable,
                $"The sheet '{wanted}' of {tableName} is a chart, or has no cells for another reason. "
                    + $"Give -Sheet one of: {List(WithCells(workbook))}."
            );
    }

    /// <summary>The first visible sheet with data, or null. Any others with data are named in a warning.</summary>
    public static Sheet? First(IWorkbook workbook, Table table)
    {
        var parts = new HashSet<string?>(StringComparer.OrdinalIgnoreCase);
        List<Sheet> sheets = [.. WithCells(workbook).Where(sheet => parts.Add(sheet.Part))];
        int first = sheets.FindIndex(sheet => !sheet.IsHidden && HasData(workbook, sheet));
        Sheet? chosen = first < 0 ? null : sheets[first];
        bool IsUntried(Sheet sheet, int index) => sheet.IsHidden || (chosen is not null && index > first);
        Sheet[] others = [.. sheets.Where(IsUntried).Where(sheet => MayHaveData(workbook, sheet))];
        if (others.Length > 0)
        {
            string outcome = chosen is null
                ? $"No visible sheet of {table.Name} has data."
                : $"The sheet '{Visible.Text(chosen.Name)}' of {table.Name} was read.";
            table.Host.Warn($"{outcome} To read another, give -Sheet: {List(others)}.");
        }
        return chosen;
    }

    private static IEnumerable<Sheet> WithCells(IWorkbook workbook) =>
        workbook.Sheets.Where(sheet => sheet.Part is not null);

    private static bool HasData(IWorkbook workbook, Sheet sheet)
    {
        if (sheet.HasData is { } known)
            return known;
        using ISheetReader reader = workbook.Read(sheet);
        return reader.Next() is not null || reader.Formulas.UncalculatedCount > 0;
    }

    /// <summary>A fault in a sheet that nobody asked for is no reason to stop.</summary>
    private static bool MayHaveData(IWorkbook workbook, Sheet sheet)
    {
        try
        {
            return HasData(workbook, sheet);
        }
        catch (Exception error) when (error is OversizeException || ZipMembers.IsDamage(error))
        {
            return true;
        }
    }

    private static string List(IEnumerable<Sheet> sheets) =>
        Visible.List(
            [.. sheets.Select(sheet => $"'{Visible.Text(sheet.Name)}'{(sheet.IsHidden ? " (hidden)" : "")}")],
            MostNamed
        );
}
