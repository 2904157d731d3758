using System.IO.Compression;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class PackageCopyTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Parts_are_kept_replaced_added_and_dropped()
    {
        byte[] large = new byte[3 << 20];
        new Random(1).NextBytes(large);
        byte[] source = Scratch.Zip(("a/Kept ä.xml", [1, 2]), ("b.xml", [3]), ("gone", [4]), ("empty", []));

        Dictionary<string, byte[]> parts = Copy(
            source,
            copy =>
            {
                copy.Write("B.XML", large);
                copy.Write("new", []);
                copy.Drop("gone");
            }
        );

        Assert.Equal(["b.xml", "new", "a/Kept ä.xml", "empty"], parts.Keys);
        Assert.Equal([large, [], [1, 2], []], parts.Values);
    }

    [Fact]
    public void More_parts_than_a_plain_zip_counts_are_copied()
    {
        byte[] source = Scratch.Zip([.. Enumerable.Range(0, 66_000).Select(index => ($"{index}", new byte[1]))]);

        Assert.Equal(66_000, Copy(source, _ => { }).Count);
    }

    [Fact]
    public void A_part_that_is_not_in_its_place_is_damage()
    {
        byte[] source = Scratch.Zip(("a", [1]), ("b", [2]));
        source[3] = 0;

        Assert.Throws<InvalidDataException>(() => Copy(source, _ => { }));
        Assert.Empty(Directory.GetFiles(_scratch.Folder));
    }

    private Dictionary<string, byte[]> Copy(byte[] source, Action<PackageCopy> change)
    {
        string path = _scratch.PathOf("copy.zip");
        using (var package = new Package(new MemoryStream(source), default))
        using (var file = new AtomicFile(new SaveTarget(path, MayReplace: true), compresses: false))
        {
            var copy = new PackageCopy(package, file, default);
            change(copy);
            copy.Finish();
            file.Close();
            file.Commit();
        }
        using ZipArchive zip = ZipFile.OpenRead(path);
        return zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry =>
            {
                using var member = new CheckedZipStream(entry);
                using var bytes = new MemoryStream();
                member.CopyTo(bytes);
                return bytes.ToArray();
            }
        );
    }
}
