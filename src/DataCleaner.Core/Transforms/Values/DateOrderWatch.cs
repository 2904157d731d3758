using DataCleaner.Formats.Workbooks;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>Watches the dates of each converted field for signs that day and month are the wrong way round.</summary>
public sealed class DateOrderWatch
{
    private readonly Dictionary<int, Seen> _fields = [];

    /// <summary>Called on any thread.</summary>
    /// <param name="month">The month that it was read with; null if it was left unchanged.</param>
    internal void Add(int field, string value, int? month)
    {
        byte[] text = Utf8Text.Encode(value.Trim());
        bool isDate = DateScanner.TryRead(text, DateWords.European, out WrittenDate date);
        if (isDate && (date.Resolve(false) ?? date.Resolve(true)) is null)
            return;
        lock (_fields)
        {
            Seen seen = _fields.GetOrAdd(field, () => new Seen());
            if (!isDate)
            {
                seen.All.AddSerial(text);
                return;
            }
            seen.All.Add(date);
            if (month is null)
            {
                seen.Unchanged.Add(date);
            }
            else if (date is { Order: DateOrder.YearLast, Month: <= 12, Day: <= 12 } && date.Month != date.Day)
            {
                seen.ReadsMonthFirst |= month == date.Month;
                seen.ReadsDayFirst |= month == date.Day;
            }
        }
    }

    /// <summary>For a piped date that is not text, such as a workbook's date cell.</summary>
    internal void Add(int field, DateTimeOffset date)
    {
        lock (_fields)
            _fields.GetOrAdd(field, () => new Seen()).All.AddPlain(date.Month, date.Day);
    }

    internal IEnumerable<string> Warnings(Table table)
    {
        foreach ((int field, Seen seen) in _fields.OrderBy(pair => pair.Key).Select(pair => (pair.Key, pair.Value)))
        {
            string name = $"'{table.Fields.NameOf(field)}' of {table.Name}";

            // In a workbook, the plain dates are known to be date cells, so fewer of them are enough.
            if (seen.All.IsSwapped || (seen.All.MayBeSwapped && table is SheetTable))
            {
                yield return $"A spreadsheet seems to have swapped day and month in {name}: it converted the dates up to the 12th, "
                    + "and left the later ones as text. Converting the field keeps the swap and hides it. "
                    + "Check the dates up to the 12th against the source"
                    + (seen.All.IsSwapped ? "; Find-OddValue lists them in the unconverted table." : ".");
            }
            bool isDayFirst = seen.ReadsMonthFirst && seen.Unchanged.HasDayFirst;
            if (isDayFirst || (seen.ReadsDayFirst && seen.Unchanged.HasMonthFirst))
            {
                (string read, string other) = isDayFirst ? ("month", "day") : ("day", "month");
                yield return $"Dates such as 03/04 in {name} were read with the {read} first, as -From says, but other dates in that field have "
                    + $"the {other} first. So the converted dates may have day and month swapped. Check -From.";
            }
        }
    }

    private sealed class Seen
    {
        public DayMonthSurvey All { get; } = new();

        public DayMonthSurvey Unchanged { get; } = new();

        public bool ReadsMonthFirst { get; set; }

        public bool ReadsDayFirst { get; set; }
    }
}
