namespace DataCleaner.Text;

/// <summary>
/// Represents <c>-Encoding default</c>, which is UTF-8 in PowerShell 7 and the ANSI code page in Windows PowerShell.
/// Files are written in the host's default. A file that is read may come from either host, so its bytes decide.
/// </summary>
internal sealed class DefaultEncoding : UTF8Encoding
{
    /// <summary>The name to use in a suggested command, so that it reads the file in the same way.</summary>
    public override string WebName => "default";

    /// <summary>
    /// In Windows PowerShell it is the system's code page, which need not be that of the user's culture.
    /// </summary>
    private static Encoding Ansi => Default.CodePage == CodePages.Utf8 ? CodePages.Ansi : Default;

    /// <summary>The encoding to use for a file that starts, or goes on after plain ASCII, with these bytes.</summary>
    public static Encoding For(ReadOnlySpan<byte> bytes) =>
        IsAscii(bytes) ? Default
        : Utf8Text.IsValid(bytes) ? new UTF8Encoding(false)
        : Ansi;
}
