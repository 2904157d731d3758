namespace DataCleaner.Tests;

/// <summary>Makes .ods files. The reader ignores prefixes, so most are left out.</summary>
internal static class TestOpenDocument
{
    public static string TextCell(string text, string attributes = "") =>
        $"<table-cell value-type='string' {attributes}><p>{text}</p></table-cell>";

    public static string Row(string cells, string attributes = "") => $"<table-row {attributes}>{cells}</table-row>";

    public static string Sheet(string rows, string attributes = "name='Data'") => $"<table {attributes}>{rows}</table>";

    public static string Content(string sheets, string styles = "") =>
        $"<document-content><automatic-styles>{styles}</automatic-styles>"
        + $"<body><spreadsheet>{sheets}</spreadsheet></body></document-content>";

    public static byte[] Zip(byte[] content, params (string, byte[])[] others) =>
        Scratch.Zip([
            ("mimetype", [.. "application/vnd.oasis.opendocument.spreadsheet"u8]),
            ("content.xml", content),
            .. others,
        ]);

    public static byte[] Book(string sheets, string styles = "") => Zip(Scratch.Bytes(Content(sheets, styles)));
}
