using static DataCleaner.Accuracy.Planting.Edits;
using static DataCleaner.Accuracy.Planting.Plant;

namespace DataCleaner.Accuracy.Planting;

/// <summary>
/// Every fault that is planted. To score a new check, add a line for each variety of its fault. Plant what happens to
/// real tables, whether or not the check finds it yet. The right value is always the one in the clean table.
/// </summary>
internal static class Plants
{
    private const string Iso = "yyyy-MM-dd";

    public static readonly Plant[] All =
    [
        new("Truncated", "cut at 100", "survey.comment", CutAt(100), Everywhere),
        new("Truncated", "cut at 200", "vacancies.duties", CutAt(200), Everywhere),
        new("Truncated", "cut at 30", "trees.location", CutAt(30), Everywhere),

        new("Placeholder", "database null", "customers.phone", OneOf("NULL", "null", @"\N"), InEmpty: true),
        new("Placeholder", "not available", "orders.ship_date", OneOf("N/A", "n/a", "#N/A"), InEmpty: true),
        new("Placeholder", "punctuation", "specimens.habitat", OneOf("?", "-", "--"), InEmpty: true),
        new("Placeholder", "number", "weather.humidity", OneOf("-999", "-9999"), InEmpty: true),
        new("Placeholder", "date", "specimens.dateIdentified", OneOf("0000-00-00", "9999-12-31"), InEmpty: true),
        new("Placeholder", "phrase", "survey.occupation", OneOf("not listed", "none given"), InEmpty: true),
        new("Placeholder", "zeros for an id", "orders.tracking_number", OneOf("000000000000", "0"), InEmpty: true),

        new("WrongType", "word for a number", "specimens.individualCount", OneOf("many", "several", "a few")),
        new("WrongType", "letter for a digit", "survey.income", Replace("0", "O")),
        new("WrongType", "remark after a number", "survey.commute_minutes", cell => cell.Value + " or so"),
        new("WrongType", "word for a date", "vacancies.start_date", OneOf("ASAP", "next spring", "immediately")),
        new("WrongType", "impossible date", "customers.joined", cell => "02/30" + cell.Value[5..]),

        new("MixedFormat", "lost leading zero", "survey.zip", cell => cell.Value.TrimStart('0'), Everywhere),
        new("MixedFormat", "month in words", "specimens.dateIdentified", RewriteDate(Iso, "d MMMM yyyy")),
        new("MixedFormat", "day first", "vacancies.decided", RewriteDate(Iso, "dd/MM/yyyy")),
        new("MixedFormat", "year first", "customers.joined", RewriteDate("MM/dd/yyyy", Iso)),
        new("MixedFormat", "decimal comma", "orders.unit_price", Replace(".", ",")),
        new("MixedFormat", "decimal point", "weather.temp_max", Replace(",", ".")),
        new("MixedFormat", "unit spelled otherwise", "orders.weight", Replace(" kg", " kgs")),
        new("MixedFormat", "decimals on a whole number", "survey.household_size", cell => cell.Value + ".0"),
        new("MixedFormat", "code without its hyphen", "specimens.catalogNumber", Replace("-", "")),
        new("MixedFormat", "bare phone", "customers.phone", cell => string.Concat(cell.Value.Where(char.IsDigit))),

        new("SpreadsheetDamage", "formula error", "orders.total", OneOf("#REF!", "#VALUE!", "#DIV/0!")),
        new("SpreadsheetDamage", "rounded id", "orders.tracking_number", cell => $"{cell.Number:0.00000E+00}"),
        new("SpreadsheetDamage", "serial date", "vacancies.end_date", SerialDate),
        new("SpreadsheetDamage", "code made a date", "orders.shelf", CodeAsDate),
        new("SpreadsheetDamage", "text formula", "customers.zip", cell => $"=\"{cell.Value}\""),
        new("SpreadsheetDamage", "dragged series", "weather.instrument", DraggedDown, Times: 1),

        new("Typo", "dropped letter", "customers.city", DropLetter, Times: 5),
        new("Typo", "swapped letters", "specimens.habitat", SwapLetters, Times: 5),
        new("Typo", "doubled letter", "orders.payment", DoubleLetter),
        new("Typo", "next key", "vacancies.job_title", HitNextKey, Times: 5),
        new("Typo", "in a Latin name", "specimens.scientificName", DropLetter, Times: 5),
        new("Typo", "in a small table", "trees.condition", SwapLetters, Times: 2),
        new("Typo", "in a rare value", "survey.language", cell => cell.Count < 8 ? DropLetter(cell) : null),
        new("Typo", "in one word of a unique value", "customers.street", SwapLetters, Times: 5),
        new("Typo", "repeated", "customers.segment", Replace("Government", "Goverment"), Times: 6),

        new("Conflict", "another family", "specimens.family", cell => cell.Another(), Times: 5),
        new("Conflict", "another common name", "specimens.vernacularName", cell => cell.Another()),
        new("Conflict", "another category", "orders.category", cell => cell.Another(), Times: 5),
        new("Conflict", "another state", "customers.state", cell => cell.Another(), Times: 5),
        new("Conflict", "another code", "orders.country_code", cell => cell.Another()),
        new("Conflict", "few keys", "trees.family", cell => cell.Another(), Times: 1),

        new("Missing", "country of a locality", "specimens.country", _ => ""),
        new("Missing", "name of a product", "orders.product", _ => ""),
        new("Missing", "state of an employer", "vacancies.employer_state", _ => ""),
        new("Missing", "code of a title", "vacancies.occupation_code", _ => ""),

        new("Outlier", "lost decimal mark", "weather.pressure_hpa", Replace(",", "")),
        new("Outlier", "a thousand times", "survey.income", Multiply(1000), Times: 2),
        new("Outlier", "impossible age", "survey.age", OneOf("300", "214", "199"), Times: 2),
        new("Outlier", "wrong century", "customers.joined", cell => cell.Value[..6] + "10" + cell.Value[8..]),
        new("Outlier", "months from a tight run", "trees.inspected", Replace("May", "Nov"), Times: 1),
        new("Outlier", "huge", "trees.girth_cm", _ => "99999999999", Times: 1),
        new("Outlier", "behind a greater one", "trees.girth_cm", Multiply(1000), Times: 1),
        new("Outlier", "hourly pay as yearly", "vacancies.pay_from", HourlyAsYearly),

        new("OutOfRange", "latitude", "specimens.decimalLatitude", cell => $"{cell.Number + 60}"),
        new("OutOfRange", "longitude", "specimens.decimalLongitude", Replace(".", "")),
        new("OutOfRange", "month", "specimens.month", OneOf("13", "14", "21")),
        new("OutOfRange", "day", "specimens.day", OneOf("32", "41", "55")),
        new("OutOfRange", "position 0, 0", "specimens.decimalLatitude", NullIsland),

        new("OutOfOrder", "end before start", "vacancies.start_date", cell => cell.SwapWith("end_date")),
        new("OutOfOrder", "shipped before ordered", "orders.ship_date", DaysBefore("order_date")),
        new("OutOfOrder", "decided before received", "vacancies.decided", DaysBefore("received")),
        new("OutOfOrder", "minimum over maximum", "weather.temp_min", cell => cell.SwapWith("temp_max")),
        new("OutOfOrder", "range reversed", "vacancies.pay_to", cell => cell.SwapWith("pay_from")),

        new("RepeatedKey", "number of the record before", "orders.order_id", CopyOf("order_id", -1)),
        new("RepeatedKey", "code of a far record", "customers.customer_id", CopyOf("customer_id", 400)),
        new("RepeatedKey", "case number", "vacancies.case_number", CopyOf("case_number", 25)),
        new("RepeatedKey", "in a small table", "trees.tag", CopyOf("tag", 10), Times: 1),

        new("Markup", "named entity", "customers.company", Replace("&", "&amp;")),
        new("Markup", "numbered entity", "survey.education", Replace("'", "&#39;")),
        new("Markup", "italics", "specimens.scientificName", cell => $"<i>{cell.Value}</i>"),
        new("Markup", "line break tag", "customers.notes", cell => cell.Value + "<br>"),
        new("Markup", "escape", "specimens.locality", ReplaceAccents(letter => $"\\u{(int)letter:x4}")),

        new("LostCharacter", "in a place", "specimens.locality", ReplaceAccents(_ => "?")),
        new("LostCharacter", "in a name", "customers.first_name", ReplaceAccents(_ => "?")),
        new("LostCharacter", "one for each byte", "specimens.recordedBy", ReplaceAccents(_ => "??")),
        new("LostCharacter", "apostrophe", "customers.last_name", Replace("'", "?"), Times: 2),

        new("MixedScript", "Cyrillic o", "customers.last_name", Replace("o", "\u043E")),
        new("MixedScript", "Cyrillic capital", "orders.payment", Replace("C", "\u0421")),
        new("MixedScript", "Greek omicron", "vacancies.employer", Replace("o", "\u03BF")),
        new("MixedScript", "in a code", "orders.sku", Replace("K", "\u041A")),

        new("Combining", "acute", "customers.first_name", Replace("é", "e\u0301")),
        new("Combining", "diaeresis", "specimens.recordedBy", Replace("ü", "u\u0308")),
        new("Combining", "ring", "specimens.locality", Replace("å", "a\u030A")),

        new("Bracket", "never closed", "orders.product", Replace(")", "")),
        new("Bracket", "never opened", "customers.phone", Replace("(", "")),
        new("Bracket", "wrong partner", "specimens.locality", Replace(")", "]"), Times: 2),
        new("Bracket", "stray", "vacancies.work_city", cell => cell.Value + ")"),

        new("Spacing", "doubled space", "vacancies.employer", Replace(" ", "  ")),
        new("Spacing", "doubled in a unique value", "customers.street", Replace(" ", "  ")),
        new("Spacing", "line break", "customers.company", Replace(" ", "\n")),
        new("Spacing", "tab", "specimens.vernacularName", Replace(" ", "\t")),

        new("Gremlin", "no-break space", "vacancies.job_title", Replace(" ", "\u00A0")),
        new("Gremlin", "zero-width space", "customers.email", InsertInWord("\u200B")),
        new("Gremlin", "soft hyphen", "specimens.occurrenceRemarks", InsertInWord("\u00AD")),
        new("Gremlin", "direction mark", "customers.phone", cell => "\u200E" + cell.Value),
        new("Gremlin", "control character", "orders.status", cell => cell.Value + "\u001A"),

        new("PadWhitespace", "trailing", "customers.last_name", cell => cell.Value + " "),
        new("PadWhitespace", "leading", "orders.quantity", cell => " " + cell.Value),
        new("PadWhitespace", "fixed width", "weather.wind", cell => cell.Value.PadRight(6)),

        new("Mojibake", "Windows-1252", "specimens.locality", cell => Misread(cell.Value, 1252)),
        new("Mojibake", "Latin-1", "weather.observer", cell => Misread(cell.Value, 28591)),
        new("Mojibake", "Mac Roman", "customers.last_name", cell => Misread(cell.Value, 10000)),
        new("Mojibake", "twice", "orders.product", cell => Misread(Misread(cell.Value, 1252), 1252)),
        new("Mojibake", "replacement character", "specimens.recordedBy", ReplaceAccents(_ => "\uFFFD")),

        new("PseudoDuplicate", "capitals", "customers.city", cell => cell.Value.ToUpperInvariant()),
        new("PseudoDuplicate", "small letters", "orders.status", cell => cell.Value.ToLowerInvariant()),
        new("PseudoDuplicate", "punctuation", "customers.company", Replace(" Inc.", ", Inc")),
        new("PseudoDuplicate", "lost accent", "specimens.locality", Replace("ö", "o")),
        new("PseudoDuplicate", "word order", "survey.occupation", Replace("registered nurse", "nurse, registered")),

        new("FieldPair", "no longitude", "specimens.decimalLongitude", _ => ""),
        new("FieldPair", "no latitude", "specimens.decimalLatitude", _ => ""),

        new("DuplicateRecord", "entered twice", "survey.respondent_id", RecordCopy(-1), Times: 2),
        new("DuplicateRecord", "imported again", "customers.customer_id", RecordCopy(700), Times: 2),

        new("BlankRecord", "only delimiters", "vacancies.employer", BlankRecord, Times: 2),

        .. CalculationPlants.All,
        .. RecordPlants.All,
    ];

    private static string SerialDate(Cell cell) => $"{Date(cell.Value).DayNumber - Date("1899-12-30").DayNumber}";

    private static string? CodeAsDate(Cell cell) =>
        cell.Value.IndexOf('-') == 1 ? $"{Date(cell.Value + "-2024", "d-M-yyyy"):d-MMM}" : null;

    private static string DraggedDown(Cell cell)
    {
        cell.Set("instrument", "Station 14", 1).Set("instrument", "Station 15", 2);
        return "Station 13";
    }

    private static string? HourlyAsYearly(Cell cell) =>
        cell.Get("pay_unit") == "Year" ? $"{cell.Number / 2080:0.00}" : null;

    private static string NullIsland(Cell cell)
    {
        cell.Set("decimalLongitude", "0");
        return "0";
    }

    private static Func<Cell, string?> DaysBefore(string field) =>
        cell => $"{Date(cell.Involve(field).Get(field)).AddDays(-cell.Dice.Between(2, 30)):yyyy-MM-dd}";

    private static Func<Cell, string?> CopyOf(string field, int offset) =>
        cell => cell.Involve(field, offset).Get(field, offset);

    private static Func<Cell, string?> RecordCopy(int offset) =>
        cell =>
        {
            foreach (string field in cell.Fields)
                cell.Involve(field, offset).Set(field, cell.Get(field, offset));
            return cell.Get(cell.Fields[0], offset);
        };

    private static string BlankRecord(Cell cell)
    {
        foreach (string field in cell.Fields)
            cell.Set(field, "");
        return "";
    }
}
