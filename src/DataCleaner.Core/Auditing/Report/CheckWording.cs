namespace DataCleaner.Auditing;

/// <summary>What the report calls each check, and why its reader should care.</summary>
internal static class CheckWording
{
    public static (string Title, string Why) Of(AuditCheck check, Severity severity = Severity.Warning) =>
        check switch
        {
            AuditCheck.BlankRecord when severity == Severity.Info => (
                "Nearly blank records",
                "They may be placeholders that were never filled in."
            ),
            AuditCheck.BrokenRecord => (
                "Broken records",
                "Values in these records may stand in the wrong field. Mend them by hand, before anything else."
            ),
            AuditCheck.Encoding => ("Encoding", "Other programs may show these characters differently, or drop them."),
            AuditCheck.Header => (
                "Field names",
                "Many programs refuse a table with blank or repeated names, or drop such fields."
            ),
            AuditCheck.Gremlin => (
                "Invisible characters",
                "They cannot be seen, yet they make searches, sorts and joins fail. Each is shown here by its name."
            ),
            AuditCheck.Mojibake => (
                "Garbled text",
                "At some time this text was opened in the wrong encoding and saved again."
            ),
            AuditCheck.PadWhitespace => (
                "Padded values",
                "A value with a space at either end does not match the same value without. Such spaces are shown as dots."
            ),
            AuditCheck.BlankRecord => ("Blank records", "They add to every count and carry nothing."),
            AuditCheck.DuplicateRecord => ("Duplicate records", "Each copy is counted again."),
            AuditCheck.FieldPair => ("Half-filled coordinates", "One coordinate without the other locates nothing."),
            AuditCheck.EmptyField => (
                "Empty fields",
                "They can go, unless a standard requires them or their values were lost in an export."
            ),
            AuditCheck.OneToMany => (
                "Conflicting values",
                "Where one field almost always decides another, the exceptions are often mistakes."
            ),
            _ => (
                "Variant spellings",
                "These values differ only in case, accents, punctuation, spacing or word order, and may mean the same."
            ),
        };

    public static string Of(Severity severity) => severity == Severity.Info ? "Note" : severity.ToString();
}
