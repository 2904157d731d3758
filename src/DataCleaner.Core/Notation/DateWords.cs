namespace DataCleaner.Notation;

/// <summary>The names of months and weekdays, without a final full stop.</summary>
internal sealed class DateWords
{
    // English, French, German, Spanish, Portuguese, Italian, Dutch and the Nordic languages.
    private static readonly string[] EuropeanMonths =
    [
        "janvier janv januar jänner enero ene janeiro gennaio gen januari",
        "février fevrier févr fév februar febrero fevereiro fev febbraio februari",
        "mars märz maerz mär mrz marzo março maart mrt marts",
        "avril avr abril abr aprile",
        "mai mayo maio maggio mag mei maj",
        "juin juni junio junho giugno giu",
        "juillet juil juli julio julho luglio lug",
        "août aout agosto ago augustus augusti",
        "septembre septiembre setembro set settembre",
        "octobre oktober okt octubre outubro out ottobre ott",
        "novembre noviembre novembro",
        "décembre decembre déc dezember dez diciembre dic dezembro dicembre desember",
    ];

    private readonly Dictionary<string, int> _months = new(StringComparer.OrdinalIgnoreCase) { ["Sept"] = 9 };
    private readonly Dictionary<string, DayOfWeek> _weekdays = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>English and Roman numerals, and the culture's own.</summary>
    public DateWords(CultureInfo culture)
    {
        AddMonths("i ii iii iv v vi vii viii ix x xi xii".Split(' '));
        foreach (
            DateTimeFormatInfo names in (DateTimeFormatInfo[])[DateTimeFormatInfo.InvariantInfo, culture.DateTimeFormat]
        )
        {
            if (names.Calendar is not GregorianCalendar)
                continue;
            AddMonths(names.MonthNames);
            AddMonths(names.AbbreviatedMonthNames);
            AddMonths(names.MonthGenitiveNames);
            AddMonths(names.AbbreviatedMonthGenitiveNames);
            for (var day = DayOfWeek.Sunday; day <= DayOfWeek.Saturday; day++)
                _weekdays[names.GetDayName(day)] = _weekdays[names.GetAbbreviatedDayName(day).TrimEnd('.')] = day;
        }
    }

    /// <summary>The same on every machine.</summary>
    public static DateWords European { get; } = MakeEuropean();

    /// <returns>0 for any other word.</returns>
    public int MonthOf(string word) => _months.TryGetValue(word, out int month) ? month : 0;

    public DayOfWeek? WeekdayOf(string word) => _weekdays.TryGetValue(word, out DayOfWeek day) ? day : null;

    private static DateWords MakeEuropean()
    {
        var words = new DateWords(CultureInfo.InvariantCulture);
        for (int month = 1; month <= 12; month++)
        {
            foreach (string name in EuropeanMonths[month - 1].Split(' '))
                words._months[name] = month;
        }
        return words;
    }

    private void AddMonths(string[] names)
    {
        for (int month = 1; month <= 12; month++)
            _months[names[month - 1].TrimEnd('.')] = month;
    }
}
