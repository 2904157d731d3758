using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A spreadsheet counts on when a cell that ends in a number is dragged down: WGS84, WGS85, WGS86.</summary>
internal static class DraggedSeriesTest
{
    private const int MostValues = 20_000;

    public static ValueTest? For(FieldModel field)
    {
        if (field.Entries.Length is < 3 or > MostValues || !field.Gathered.IsComplete)
            return null;
        Entry commonest = field.Entries.OrderByDescending(entry => entry.Count).First();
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
            int entry = field.Find(next);
            if (entry < 0 || field.Entries[entry].Count * 5 > commonest.Count + 4)
                break;
            long record = field.Gathered.Held.FirstRecordOf(entry);
            if (lastRecord > 0 && record != lastRecord + 1)
                break;
            series.Add(next);
            lastRecord = record;
        }

        long rest = field.Real - series.Sum(field.CountOf);
        if (series.Count < (stem.Length > 0 ? 2 : 3) || commonest.Count * 10 < rest * 9)
            return null;
        var oddity = new Oddity(
            OddKind.SpreadsheetDamage,
            $"It counts on from {Oddity.Quoted(constant)}, as a cell does that is dragged down",
            constant
        );
        return (in value) => series.Contains(value.ToString()) ? oddity : null;
    }
}
