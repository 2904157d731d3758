using DataCleaner.Standards.Json;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas;

/// <summary>
/// The folder of a descriptor. Files that the descriptor names are opened only if they are inside it.
/// </summary>
internal sealed class PackageFolder(string folder)
{
    public string Resolve(JsonPlace path) =>
        Find(path.Text)
        ?? throw path.Bad(
            $"is '{Visible.Shorten(path.Text, 60)}'. "
                + "Only files in the descriptor's folder or below are opened, and never a URL"
        );

    /// <returns>Null for a URL, and for a path that leaves the folder, even through a link.</returns>
    public string? Find(string relative)
    {
        string[] steps = relative.Split('/', '\\');
        if (
            steps[0].Length == 0
            || steps.Contains("..")
            || relative.IndexOfAny([':', .. Path.GetInvalidPathChars()]) >= 0
        )
        {
            return null;
        }

        try
        {
            string path = Path.GetFullPath(Path.Combine([folder, .. steps])),
                home = FileSystem.RealPath(folder).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
                real = FileSystem.RealPath(path);
            bool isInside = real.Length > home.Length && FileSystem.PathComparer.Equals(real[..home.Length], home);
            return isInside && !FileSystem.IsOpaqueLink(path) ? path : null;
        }
        catch (Exception error) when (FileSystem.IsFailure(error) || error is ArgumentException)
        {
            return null;
        }
    }
}
