using System.Reflection;
using System.Runtime.InteropServices;

namespace DataCleaner.Storage;

/// <summary>What differs between file systems. netstandard2.0 names neither links nor Unix permissions, so both targets ask the runtime what it has.</summary>
internal static class FileSystem
{
    private const int MostLinks = 40;

    private static readonly PropertyInfo? LinkTarget = typeof(FileSystemInfo).GetProperty("LinkTarget");
    private static readonly PropertyInfo? UnixFileMode = typeof(FileSystemInfo).GetProperty("UnixFileMode");

    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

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
        LinkTarget is null
        && File.Exists(path)
        && (File.GetAttributes(path) & FileAttributes.ReparsePoint) != 0
        && ReparsePoints.MayBeLink(path);

    /// <summary>The path with the file's name in the case that its folder has, so that replacing the file does not rename it.</summary>
    public static string AsListed(string path)
    {
        if (!File.Exists(path) || Path.GetDirectoryName(path) is not { } folder)
            return path;
        try
        {
            string[] alike = Directory.GetFiles(folder, Path.GetFileName(path));
            return alike is [var only] && only.Equals(path, StringComparison.OrdinalIgnoreCase) ? only : path;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return path;
        }
    }

    /// <summary>Elsewhere than on Windows, the dot that starts its name hides a file.</summary>
    public static void SetHidden(string path, bool isHidden)
    {
        if (IsWindows)
        {
            File.SetAttributes(
                path,
                (File.GetAttributes(path) & ~FileAttributes.Hidden) | (isHidden ? FileAttributes.Hidden : 0)
            );
        }
    }

    // A file size limit comes as ArgumentOutOfRangeException.
    public static bool IsFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>For a step whose failure is worth no error of its own, such as tidying up.</summary>
    public static bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (IsFailure(error) || error is ObjectDisposedException)
        {
            return false;
        }
    }

    /// <summary>Windows' sharing and lock violations, and ReplaceFile's word for the same.</summary>
    public static bool IsInUse(Exception error) => (uint)error.HResult is 0x8007_0020 or 0x8007_0021 or 0x8007_0497;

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
