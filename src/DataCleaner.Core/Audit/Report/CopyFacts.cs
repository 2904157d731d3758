using DataCleaner.Fixes;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Transforms;

namespace DataCleaner.Audit.Report;

/// <summary>What a report must know of a table to write commands for a cleaned copy of it.</summary>
/// <param name="Stem">The copy's name without its extension.</param>
/// <param name="Reading">The options that read the copy.</param>
/// <param name="RepairedNames">The name that each field has after Repair-Table, which also cleans the header.</param>
internal sealed record CopyFacts(
    string Stem,
    string Extension,
    ReadOptions Reading,
    Dictionary<string, string> RepairedNames
)
{
    public static CopyFacts Of(Table table, ReadOptions given)
    {
        string extension = Delimiters.ExtensionOf(table.FileName ?? "").ToLowerInvariant() switch
        {
            (".tsv" or ".tab" or ".txt" or ".psv" or ".dat" or ".log") and var own => own,
            _ => ".csv",
        };
        string name = Path.GetFileName(table.Path) ?? "";
        if (name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
            (name, extension) = (name[..^3], extension + ".gz");
        if (table is WorkbookTable)
            extension = Delimiters.ExtensionOf(name) == ".XLSM" ? ".xlsm" : ".xlsx";
        string stem = table.Path is null ? "cleaned" : Path.GetFileNameWithoutExtension(name) + "-cleaned";

        // The copy of a text file or a workbook keeps its layout. Anything else becomes a plain table with a header.
        ReadOptions reading = table switch
        {
            FileTable => given with { Entry = null },
            WorkbookTable => given with { Delimiter = null, Encoding = null, Quoting = null },
            { Path: not null } => new() { Delimiter = given.Delimiter, Encoding = given.Encoding },
            _ => new(),
        };
        FieldList repaired = new CleaningFix(table, Cleaning.Of([SafeFix.Default], table)).FixedFields;
        return new(stem, extension, reading, table.Fields.All().ToDictionary(table.Fields.NameOf, repaired.NameOf));
    }
}
