using System.Reflection;
using System.Runtime.InteropServices;

namespace DataCleaner.Writing;

/// <summary>Links and Unix permissions. netstandard2.0 names neither, so both targets ask the runtime what it has.</summary>
internal static class FileSystem
{
    private const int MostLinks = 40;

    private static readonly PropertyInfo? LinkTarget = typeof(FileSystemInfo).GetProperty("LinkTarget");
    private static readonly PropertyInfo? UnixFileMode = typeof(FileSystemInfo).GetProperty("UnixFileMode");

    private static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    public static StringComparer PathComparer { get; } =
        RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The path with every symbolic link in it followed. It need not exist.</summary>
    public static string RealPath(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path), ref links);
    }

    /// <summary>Whether the file may be a link that this runtime cannot follow. Windows PowerShell can follow none.</summary>
    public static bool IsOpaqueLink(string path) =>
        LinkTarget is null && File.Exists(path) && (File.GetAttributes(path) & FileAttributes.ReparsePoint) != 0;

    /// <summary>On Windows, File.Replace carries the permissions over.</summary>
    public static void CopyPermissions(string from, string to)
    {
        try
        {
            if (!IsWindows)
                UnixFileMode?.SetValue(new FileInfo(to), UnixFileMode.GetValue(new FileInfo(from)));
        }
        catch (TargetInvocationException)
        {
            // Some file systems have no permissions to set.
        }
    }

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        folder = Follow(folder, ref links);
        path = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        return TargetOf(path) is { } target && links++ < MostLinks
            ? Follow(Path.Combine(folder, target), ref links)
            : path;
    }

    private static string? TargetOf(string path)
    {
        try
        {
            return (string?)LinkTarget?.GetValue(new FileInfo(path));
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }
}
