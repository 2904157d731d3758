using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <summary>Some whole entries: at an offset of an array, or else of a <see cref="SpillFile"/>.</summary>
internal readonly record struct Page(byte[]? Bytes, long Offset, int Length);

/// <summary>A temporary file that no one else can open, made when it is first needed. Any thread may use it.</summary>
internal sealed class SpillFile : IDisposable
{
    private readonly object _lock = new();
    private FileStream? _file;
    private long _length;

    public Page Write(byte[] bytes, int length) =>
        Guard(() =>
        {
            _file ??= Create();
            _file.Position = _length;
            _file.Write(bytes, 0, length);
            _length += length;
            return new Page(null, _length - length, length);
        });

    /// <summary>Each page's bytes are valid until the next is asked for.</summary>
    public IEnumerable<ArraySegment<byte>> Read(IEnumerable<Page> pages)
    {
        using var buffer = new ByteBuffer();
        foreach (Page page in pages)
            yield return Read(page, buffer);
    }

    /// <param name="buffer">Takes the bytes if they must come from the file.</param>
    public ArraySegment<byte> Read(Page page, ByteBuffer buffer)
    {
        if (page.Bytes is not null)
            return new(page.Bytes, (int)page.Offset, page.Length);

        buffer.Reserve(page.Length);
        Guard(() => Fill(buffer.Bytes, page));
        return new(buffer.Bytes, 0, page.Length);
    }

    /// <summary>Empties it, and it can then be used again.</summary>
    public void Dispose()
    {
        _file?.Dispose();
        (_file, _length) = (null, 0);
    }

    private static FileStream Create()
    {
        // GetTempFileName makes the file private. Unix can drop its name at once, so not even a kill leaves it behind.
        string path = Path.GetTempFileName();
        var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1,
            FileSystem.IsWindows ? FileOptions.DeleteOnClose : FileOptions.None
        );
        if (!FileSystem.IsWindows)
            File.Delete(path);
        return file;
    }

    private Page Fill(byte[] target, Page page)
    {
        _file!.Position = page.Offset;
        for (int done = 0; done < page.Length;)
        {
            done += _file.Read(target, done, page.Length - done) is > 0 and int read
                ? read
                : throw new EndOfStreamException();
        }

        return page;
    }

    private Page Guard(Func<Page> work)
    {
        try
        {
            lock (_lock)
                return work();
        }
        catch (Exception error) when (FileSystem.IsFailure(error))
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"What does not fit in memory cannot be held in '{Path.GetTempPath()}'. {error.Message} Free some space there, or set TMP or TMPDIR to another folder.",
                error
            );
        }
    }
}
