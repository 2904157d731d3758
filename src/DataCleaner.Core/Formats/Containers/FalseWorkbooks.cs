using System.Text.RegularExpressions;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>
/// Recognises the web pages and XML that many programs export under the name of a workbook, since Excel opens them.
/// </summary>
internal static class FalseWorkbooks
{
    private const int StartBytes = 1024;
    private const string SaveAs = ", which cannot be read. Open it in Excel or LibreOffice, and save it as .xlsx";

    /// <summary>What the text seems to be and what to do about it, or null if it is neither.</summary>
    public static string? Describe(ReadOnlySpan<byte> text, string fileName)
    {
        if (Delimiters.ExtensionOf(fileName) is not (".XLS" or ".XLSX" or ".XLSB" or ".ODS" or ".FODS"))
            return null;
        string start = Utf8Text.Decode(text[..Math.Min(text.Length, StartBytes)]).TrimStart();
        bool Has(string pattern) =>
            Regex.IsMatch(start, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

        // A field may be named <id>, but is then followed by a delimiter and not by a tag.
        bool isMarkup = Has(
            @"^(<[!?]|<[a-z][\w:]*(\s[^<>]*)?/?>\s*<|<(html|head|body|meta|style|table|div|form)[\s>](?![,;\t|]))"
        );
        return Has("^MIME-Version:") || (isMarkup && (!Has(@"^<(\?xml|(ss:)?Workbook)") || Has("<html")))
                ? "a web page with the name of a workbook" + SaveAs
            : isMarkup ? "XML with the name of a workbook" + SaveAs
            : null;
    }
}
