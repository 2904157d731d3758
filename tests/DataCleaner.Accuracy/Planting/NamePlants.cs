using static DataCleaner.Accuracy.Planting.Edits;

namespace DataCleaner.Accuracy.Planting;

/// <summary>Other names for a value, misspellings, stray codes and look-alike characters.</summary>
internal static class NamePlants
{
    public static readonly Plant[] All =
    [
        new(
            "Synonym",
            "code of a country",
            "orders.country",
            cell => cell.Count > 20 ? cell.Get("country_code") : null
        ),
        new("Synonym", "name of a state", "customers.state", Replace("TX", "Texas"), Times: 1),
        new("Synonym", "letter for an answer", "customers.newsletter", cell => cell.Value[..1]),
        new("Synonym", "word for a letter", "survey.sex", Replace("F", "Female")),
        new("Synonym", "legal form in full", "customers.company", Replace("Inc.", "Incorporated")),
        new("Synonym", "name in two words", "orders.payment", Replace("PayPal", "Pay Pal")),
        new("Synonym", "initials", "orders.payment", Replace("Bank Transfer", "BT"), Times: 2),
        new("Misspelling", "word that the table lacks", "vacancies.duties", Replace("quarterly", "quaterly"), Times: 1),
        new("Misspelling", "swapped letters", "vacancies.duties", Replace("maintenance", "maintenacne"), Times: 1),
        new("StrayCode", "junk among letters", "survey.sex", OneOf("lli", "7", "qq"), Times: 2),
        new("StrayCode", "number among words", "orders.status", OneOf("0", "17"), Times: 2),
        new("CharacterVariant", "curly apostrophe", "survey.education", Replace("'", "’")),
        new("CharacterVariant", "en dash", "specimens.catalogNumber", Replace("-", "–")),
        new("CharacterVariant", "ligature", "orders.category", Replace("fi", "\uFB01"), Times: 1),
        new("CharacterVariant", "full-width letter", "orders.currency", Replace("E", "Ｅ"), Times: 2),
    ];
}
