using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Calculations.Calendars;

internal enum CalendarPart
{
    Year,
    Quarter,
    Month,
    Day,
    Weekday,
}

/// <summary>A field whose values can be read as one part of a date.</summary>
/// <param name="Numbers">By value, the part as a number, or <see cref="Unread"/>. Monday is 0.</param>
internal sealed record PartField(Column Column, CalendarPart Part, int[] Numbers)
{
    public const int Unread = -1;

    private const int MostValues = 1000;
    private const double LeastRead = 0.9;

    // English, German, French, Spanish, Italian, Portuguese and Dutch.
    private static readonly string[][] Weekdays = Array.ConvertAll(
        [
            "monday montag lundi lunes lunedì segunda-feira maandag",
            "tuesday dienstag mardi martes martedì terça-feira dinsdag",
            "wednesday mittwoch mercredi miércoles mercoledì quarta-feira woensdag",
            "thursday donnerstag jeudi jueves giovedì quinta-feira donderdag",
            "friday freitag vendredi viernes venerdì sexta-feira vrijdag",
            "saturday samstag samedi sábado sabato zaterdag",
            "sunday sonntag dimanche domingo domenica zondag",
        ],
        (string names) => names.Split(' ')
    );

    public bool IsNamed => FieldNames.HasWord(Column.Name, Part.ToString().ToLowerInvariant());

    /// <summary>Every way in which nearly all of a column can be read.</summary>
    public static IEnumerable<PartField> Of(Column column)
    {
        if (
            column.Type is not (FieldType.Text or FieldType.Integer or FieldType.Number)
            || !column.IsComplete
            || column.Distinct > MostValues
            || column.MeanLength > "segunda-feira".Length
            || FieldNames.HasWord(column.Name, "fiscal", "fy", "financial", "academic", "school", "season", "tax")
        )
        {
            return [];
        }

        string[] texts = Array.ConvertAll(
            column.Values,
            value => value.Count > 0 ? value.ToString().TrimEnd('.').ToLowerInvariant() : ""
        );
        int[] numbers = [.. texts.Select((text, index) => NumberOf(text, column.Values[index].Magnitude))];
        PartField Read(CalendarPart part, Func<string, int, int> read) =>
            new(column, part, [.. texts.Select((text, index) => read(text, numbers[index]))]);

        // Programs number the weekdays from 0 or from 1, and start on Sunday or on Monday.
        PartField Numbered(int first, int monday) =>
            Read(
                CalendarPart.Weekday,
                (_, number) => Within(number, first, first + 6) == Unread ? Unread : (number - monday + 7) % 7
            );
        PartField[] readings =
        [
            Read(CalendarPart.Year, (_, number) => Within(number, 1000, 9999)),
            Read(CalendarPart.Quarter, (text, number) => Within(text is ['q', var digit] ? digit - '0' : number, 1, 4)),
            Read(
                CalendarPart.Month,
                (text, number) => Within(number == Unread ? DateWords.European.MonthOf(text) : number, 1, 12)
            ),
            Read(CalendarPart.Day, (_, number) => Within(number, 1, 31)),
            Read(CalendarPart.Weekday, (text, _) => WeekdayOf(text)),
            Numbered(0, 0),
            Numbered(0, 1),
            Numbered(1, 1),
            Numbered(1, 2),
        ];
        return readings.Where(each =>
            column.Values.Where((_, index) => each.Numbers[index] != Unread).Sum(value => value.Count)
            >= LeastRead * column.Real
        );
    }

    /// <param name="days">A date's magnitude.</param>
    [MethodImpl(Inline)]
    public int PartOf(double days)
    {
        var date = new DateTime((long)Math.Max(0, Math.Min(days, LastDay)) * TimeSpan.TicksPerDay);
        return Part switch
        {
            CalendarPart.Year => date.Year,
            CalendarPart.Quarter => (date.Month + 2) / 3,
            CalendarPart.Month => date.Month,
            CalendarPart.Day => date.Day,
            _ => ((int)date.DayOfWeek + 6) % 7,
        };
    }

    [MethodImpl(Inline)]
    public int NumberOf(int id) => Column.IndexOf(id) is >= 0 and int index ? Numbers[index] : Unread;

    /// <summary>How the field most often writes a number, if it has it at all.</summary>
    public string? Spelling(int number) =>
        Column
            .Values.Where((_, index) => Numbers[index] == number)
            .OrderByDescending(value => value.Count)
            .Select(value => value.ToString())
            .FirstOrDefault();

    public string Describe(int number) =>
        Part == CalendarPart.Weekday
            ? $"a {(DayOfWeek)((number + 1) % 7)}"
            : $"{(Part == CalendarPart.Day ? "on" : "in")} {Part.ToString().ToLowerInvariant()} {number}";

    private static double LastDay => DateTime.MaxValue.Ticks / TimeSpan.TicksPerDay;

    private static int Within(int number, int least, int most) => number >= least && number <= most ? number : Unread;

    /// <summary>01 to 12 make a field of codes, whose values have no magnitude.</summary>
    private static int NumberOf(string text, double magnitude) =>
        text != "" && magnitude is >= 0 and <= 9999 && magnitude == Math.Floor(magnitude) ? (int)magnitude
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
        : Unread;

    /// <summary>A name, or a start of one that fits only one weekday.</summary>
    private static int WeekdayOf(string text)
    {
        bool Fits(string[] names) => Array.Exists(names, name => name.StartsWith(text, StringComparison.Ordinal));
        return
            text.Length >= 2 && Array.FindIndex(Weekdays, Fits) is var day && day == Array.FindLastIndex(Weekdays, Fits)
            ? day
            : Unread;
    }
}
