using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

/// <summary>Keeps a file from being written under the name of another format.</summary>
public static class FileNames
{
    private static readonly string[] Documents = ".JSON .JSONL .NDJSON .GEOJSON .XML .YAML .YML .HTML .HTM".Split(' '),
        Tables = ".CSV .TSV .TAB .PSV".Split(' '),
        Binaries = (
            ".XLSX .XLSM .XLSB .XLS .XLTX .ODS .NUMBERS .PARQUET .PQ .FEATHER .ARROW .AVRO .ORC .SQLITE .SQLITE3 .DB .DUCKDB "
            + ".MDB .ACCDB .DBF .SHP .GPKG .SAV .DTA .SAS7BDAT .RDS .RDATA .PKL .H5 .PDF .DOC .DOCX .ODT .PNG .JPG "
            + ".ZIP .7Z .RAR .TAR .TGZ .BZ2 .XZ .ZST"
        ).Split(' ');

    /// <param name="source">The table to be written, if it is known yet.</param>
    public static void RequireTable(string path, Table? source = null)
    {
        string extension = ExtensionOf(path);

        // The fixes for characters also serve JSON or a web page, whose copy is still what its name says.
        bool isCopyOfDocument =
            source is FileTable { GivenOptions.TakesAnyText: true } && ExtensionOf(source.FileName!) == extension;
        if (Binaries.Contains(extension) || (Documents.Contains(extension) && !isCopyOfDocument))
            throw Refusal(path, "delimited text", "End the name in .csv or .tsv, and add .gz to compress it.");
    }

    /// <summary>JSON is valid YAML too.</summary>
    public static void RequireJson(string path, IRunHost host) => Require(path, host, "JSON", ".JSON", ".YAML", ".YML");

    public static void RequireHtml(string path, IRunHost host) => Require(path, host, "a web page", ".HTML", ".HTM");

    /// <summary>In capitals, and without a <c>.gz</c>.</summary>
    internal static string ExtensionOf(string name) =>
        Delimiters.ExtensionOf(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);

    /// <summary>A table's name is that of some text, so it gets only a warning.</summary>
    private static void Require(string path, IRunHost host, string content, params string[] fitting)
    {
        string extension = Delimiters.ExtensionOf(path),
            cure = $"End the name in {fitting[0].ToLowerInvariant()}.";
        if (Binaries.Concat(Documents).Append(".GZ").Except(fitting).Contains(extension))
            throw Refusal(path, content, cure);
        if (Tables.Contains(extension))
            host.Warn($"'{path}' will hold {content}, not a table. {cure}");
    }

    private static TableException Refusal(string path, string content, string cure) =>
        new(
            ErrorId.InvalidOption,
            $"'{path}' would hold {content}, but its name promises another format. Nothing was written. {cure}"
        );
}
