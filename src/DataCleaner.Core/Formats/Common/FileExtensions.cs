using DataCleaner.Tables;

namespace DataCleaner.Formats.Common;

/// <summary>What the extension of a file says about it, where that is no format of table that is read here.</summary>
internal static class FileExtensions
{
    private static readonly string[] Documents = ".JSON .JSONL .NDJSON .GEOJSON .XML .YAML .YML .HTML .HTM".Split(' '),
        Binaries = (
            ".XLSB .XLS .XLTX .ODS .NUMBERS .PARQUET .PQ .FEATHER .ARROW .AVRO .ORC .SQLITE .SQLITE3 .DB .DUCKDB "
            + ".MDB .ACCDB .DBF .SHP .GPKG .SAV .DTA .SAS7BDAT .RDS .RDATA .PKL .H5 .PDF .DOC .DOCX .ODT .PNG .JPG "
            + ".ZIP .7Z .RAR .TAR .TGZ .BZ2 .XZ .ZST"
        ).Split(' ');

    /// <summary>In capitals, and without a <c>.gz</c>.</summary>
    public static string ExtensionOf(string name) =>
        Delimiters.ExtensionOf(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);

    /// <summary>Whether it names text that has a syntax of its own.</summary>
    public static bool IsDocument(string extension) => Documents.Contains(extension);

    public static bool IsBinary(string extension) => Binaries.Contains(extension);
}
