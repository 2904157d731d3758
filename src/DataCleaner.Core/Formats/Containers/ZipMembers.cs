using System.IO.Compression;

namespace DataCleaner.Formats.Containers;

/// <summary>A zip, which opens its members or says why it cannot.</summary>
internal sealed class ZipMembers(Stream file, string zipName) : IDisposable
{
    private readonly ZipArchive _zip = new(file, ZipArchiveMode.Read, leaveOpen: true, new ZipNames());
    private List<Packing>? _packings;

    public IReadOnlyList<ZipArchiveEntry> Entries => _zip.Entries;

    // ZipArchive meets impossible offsets with the last three.
    public static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or NotSupportedException or ArgumentException or OverflowException;

    public Stream Open(ZipArchiveEntry entry)
    {
        Packing packing = (_packings ??= ZipDirectory.Read(file)).ElementAtOrDefault(_zip.Entries.IndexOf(entry));
        if (packing.IsEncrypted)
            throw Refusal($"'{entry.FullName}' is encrypted. Unpack it with its password first.", null);
        try
        {
            return new CheckedZipStream(entry);
        }
        catch (Exception error)
            when (error is InvalidDataException or NotSupportedException && packing.MethodName is not null)
        {
            string remedy = packing.Method == Packing.Deflate64 ? ", or use PowerShell 7" : "";
            throw Refusal(
                $"'{entry.FullName}' is packed with {packing.MethodName}, which cannot be read here. "
                    + $"Unpack it first{remedy}.",
                error
            );
        }
    }

    public void Dispose() => _zip.Dispose();

    private TableException Refusal(string reason, Exception? error) =>
        new(ErrorId.BadArchive, $"In {zipName}, {reason}", error);
}
