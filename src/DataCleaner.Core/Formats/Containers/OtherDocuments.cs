using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>Recognises text that is no table, such as what a failed download leaves under a table's name.</summary>
internal static class OtherDocuments
{
    private const int StartBytes = 256;
    private const string FailedDownload = ", perhaps from a failed download. If it is a table, give its -Delimiter";

    /// <summary>What the text seems to be and what to do about it, or null if it may be a table.</summary>
    public static string? Describe(ReadOnlySpan<byte> text)
    {
        if (text.StartsWith("version https://git-lfs."u8))
            return "a Git LFS pointer, and not the file itself. Fetch it with git lfs pull";
        text = SkipBlanks(text);
        if (IsJson(text))
            return "JSON, perhaps from a failed download. If it is a table in JSON, end its name in .json; if it is delimited text, give its -Delimiter";
        if (text is not [(byte)'<', ..])
            return null;

        string start = Utf8Text.Decode(text[..Math.Min(text.Length, StartBytes)]).ToUpperInvariant();
        bool Opens(string tag) => start.StartsWith(tag, StringComparison.Ordinal);
        bool Has(string tag) => start.Contains(tag);
        bool isPage =
            Opens("<!DOCTYPE HTML")
            || Opens("<HTML ")
            || (Opens("<HTML>") && start is not [_, _, _, _, _, _, ',' or ';' or '\t' or '|', ..])
            || (
                (Opens("<!--") || Opens("<HEAD>") || Opens("<BODY>")) && (Has("<HTML") || Has("<TITLE>") || Has("<H1>"))
            );
        return isPage ? "a web page" + FailedDownload
            : Opens("<?XML ") ? "XML" + FailedDownload
            : null;
    }

    /// <summary>Whether the text starts as an object does, or an array of objects.</summary>
    public static bool IsJson(ReadOnlySpan<byte> text)
    {
        text = text is [(byte)'[', ..] ? SkipBlanks(text[1..]) : text;
        return text is [(byte)'{', ..] && SkipBlanks(text[1..]) is [(byte)'"', .. var name] && IsJsonName(name);
    }

    public static ReadOnlySpan<byte> SkipBlanks(ReadOnlySpan<byte> text)
    {
        while (text is [(byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n', ..])
            text = text[1..];
        return text;
    }

    private static bool IsJsonName(ReadOnlySpan<byte> name) =>
        name.IndexOf((byte)'"') is >= 0 and int end && SkipBlanks(name[(end + 1)..]) is [(byte)':', ..];
}
