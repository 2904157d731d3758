namespace DataCleaner.Standards.DarwinCore;

/// <summary>TDWG's tests skip a value that is not a number, so these rules report it.</summary>
internal static class NumberRules
{
    public static IEnumerable<TermRule> All =>
        [
            .. Enumerable.Range(0, (int)Term.Year).Select(term => Decimal((Term)term)),
            Whole(Term.Year),
            Whole(Term.IndividualCount),
        ];

    private static TermRule Decimal(Term term) =>
        new("type", term, "Is not a number, such as -42.8.", record => record.Number(term) is null);

    private static TermRule Whole(Term term) =>
        new("type", term, "Is not an integer.", record => record.Integer(term) is null);
}
