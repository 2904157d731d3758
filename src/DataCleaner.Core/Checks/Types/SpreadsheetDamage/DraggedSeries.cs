using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;

namespace DataCleaner.Checks.Types.SpreadsheetDamage;

/// <summary>A spreadsheet counts on when a cell that ends in a number is dragged down: WGS84, WGS85, WGS86.</summary>
internal static class DraggedSeries
{
    private const int MostValues = 20_000;

    public static ValueJudge? Learn(Column column)
    {
        if (column.Values.Length is < 3 or > MostValues || !column.IsComplete || column.SingleShare > 0.9)
            return null;
        ColumnValue commonest = column.Values.OrderByDescending(entry => entry.Count).First();
        string constant = commonest.ToString(),
            stem = constant.TrimEnd([.. "0123456789"]);
        if (commonest.Count < 5 || constant.Length - stem.Length is 0 or > 9)
            return null;

        var series = new HashSet<string>();
        long number = long.Parse(constant[stem.Length..], CultureInfo.InvariantCulture),
            lastRecord = 0;
        while (true)
        {
            string next =
                stem + (++number).ToString(CultureInfo.InvariantCulture).PadLeft(constant.Length - stem.Length, '0');
            int entry = column.Find(next);
            if (entry < 0 || column.Values[entry].Count * 5 > commonest.Count + 4)
                break;
            long record = column.Stored.Dictionary.FirstRecordOf(entry);
            if (lastRecord > 0 && record != lastRecord + 1)
                break;
            series.Add(next);
            lastRecord = record;
        }

        long rest = column.Real - series.Sum(column.CountOf);
        if (series.Count < (stem.Length > 0 ? 2 : 3) || commonest.Count * 10 < rest * 9)
            return null;
        var claim = new Claim(
            Evidence.Likely,
            $"It counts up from {Phrases.Quoted(constant)}, as happens when a cell is dragged down in a spreadsheet",
            constant
        );
        return (in value) => series.Contains(value.ToString()) ? claim : null;
    }
}
