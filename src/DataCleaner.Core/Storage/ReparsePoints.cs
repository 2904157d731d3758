using System.Runtime.InteropServices;

namespace DataCleaner.Storage;

/// <summary>Tells a link on Windows from other files with a reparse point, such as all those under OneDrive.</summary>
internal static class ReparsePoints
{
    private const uint NamesAnotherFile = 0x2000_0000;

    // The size of WIN32_FIND_DATAW, and the offset of dwReserved0, which holds the tag.
    private const int FindDataBytes = 592,
        TagOffset = 36;

    /// <summary>A file whose tag cannot be read may be a link.</summary>
    public static bool MayBeLink(string path) => !FileSystem.IsWindows || TagOf(path) is not { } tag || IsLink(tag);

    public static bool IsLink(uint tag) => (tag & NamesAnotherFile) != 0;

    private static uint? TagOf(string path)
    {
        byte[] data = new byte[FindDataBytes];
        nint search = FindFirstFileW(path, data);
        if (search == -1)
            return null;
        _ = FindClose(search);
        return BitConverter.ToUInt32(data, TagOffset);
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint FindFirstFileW(string path, [Out] byte[] data);

    [DllImport("kernel32", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int FindClose(nint search);
}
