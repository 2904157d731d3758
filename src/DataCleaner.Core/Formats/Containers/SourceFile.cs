using DataCleaner.Tables;

namespace DataCleaner.Formats.Containers;

/// <summary>An open file, which gives the bytes of its table whether it is plain, gzip or zip.</summary>
internal sealed class SourceFile : IDisposable
{
    private readonly string _path;
    private readonly Stream _file;
    private readonly (long Length, DateTime Written) _stamp;
    private readonly byte[] _start = [];
    private readonly ZipMembers? _zip;
    private readonly ZipTable? _member;
    private ReadOptions? _completed;
    private bool _wasRead;

    /// <summary>Takes ownership of <paramref name="file"/>.</summary>
    /// <param name="start">What <see cref="ReadStart"/> gave, if the caller has looked already.</param>
    public SourceFile(string path, Stream file, string? entry, byte[]? start = null)
    {
        _path = path;
        _file = file;
        try
        {
            _start = start ?? ReadStart(file);
            if (IsZip)
                _file = file = Rewound(file, _start);
            _stamp = Stamp();
            if (IsZip)
            {
                _zip = new ZipMembers(file, Name);
                _member = ZipTable.Choose(_zip, entry, Name);
            }
        }
        catch (Exception error)
        {
            Dispose();
            if (IsReadFailure(error))
                throw Explain(error);
            throw;
        }
    }

    public string Name => $"'{_path}'";

    public bool IsZip => BinaryFormats.IsZip(_start);

    public bool IsGzip => BinaryFormats.IsGzip(_start);

    public DarwinCoreMeta? Meta => _member?.Meta;

    /// <inheritdoc cref="ZipTable.AllMeta"/>
    public List<DarwinCoreMeta> AllMeta => _member?.AllMeta ?? [];

    /// <summary>The name of the file, or of the zip member, that holds the table.</summary>
    public string TableFileName => _member is null ? Path.GetFileName(_path) : ZipTable.FileNameOf(_member.Entries[0]);

    /// <summary>How far through the file the reading is.</summary>
    public double Fraction { get; private set; }

    public bool CanReadAgain => _file.CanSeek;

    /// <summary>False for a pipe, even one whose zip is held in memory and so can be read again.</summary>
    public bool CanOpenAgain => _file is FileStream { CanSeek: true };

    public bool HasChanged => _file.CanSeek && Stamp() != _stamp;

    public static SourceFile Open(string path, string? entry) => new(path, OpenStream(path), entry);

    public static FileStream OpenStream(string path)
    {
        if (Directory.Exists(path))
        {
            throw new TableException(
                ErrorId.NotATable,
                $"'{path}' is a folder. Name the files in it, such as '{Path.Combine(path, "*.csv")}'."
            );
        }

        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException(
                ErrorId.PathNotFound,
                $"'{path}' does not exist. Check the name and the current location.",
                error
            );
        }
        catch (Exception error) when (IsReadFailure(error))
        {
            throw CannotRead(path, error);
        }
    }

    /// <summary>Reads enough bytes to identify the kind of container.</summary>
    public static byte[] ReadStart(Stream file) => new BinaryReader(file).ReadBytes(4);

    /// <summary>
    /// The whole file, at its first byte. A zip is read from its end, so a pipe is taken into memory and closed.
    /// </summary>
    public static Stream Rewound(Stream file, byte[] start)
    {
        if (!file.CanSeek)
        {
            using Stream pipe = file;
            file = new MemoryStream();
            file.Write(start, 0, start.Length);
            pipe.CopyTo(file);
        }
        file.Position = 0;
        return file;
    }

    public static TableException CannotRead(string path, Exception error) =>
        new(
            ErrorId.ReadFailed,
            $"'{path}' cannot be read. {error.Message} Check its permissions, or work on a copy.",
            error
        );

    public TableException Changed() =>
        new(
            ErrorId.SourceChanged,
            $"{Name} changed while it was being read. Try again when nothing is writing to it, or work on a copy."
        );

    /// <summary>The options, with what an archive declares where the user said nothing.</summary>
    public ReadOptions Complete(ReadOptions given) =>
        _member is null ? given : _completed = Guard(() => _member.Complete(given));

    /// <summary>The table's bytes from the start. Failures come as <see cref="TableException"/>.</summary>
    public Stream OpenTable() =>
        Guard(() =>
        {
            if (_member is not null)
                return new GuardedStream(this, _member.Open(_completed ?? new ReadOptions()));
            var bytes = new BorrowedStream(_file);
            if (_file.CanSeek)
                _file.Position = 0;
            else if (_wasRead)
                throw new IOException("This command has to read its input twice, but a pipe can be read only once. Save the input to a file first.");
            else
                bytes.PutInFront(_start);
            _wasRead = true;
            return new GuardedStream(this, IsGzip ? new CheckedGzipStream(_file, bytes) : bytes);
        });

    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsReadFailure(error))
        {
            throw Explain(error);
        }
    }

    public void Dispose()
    {
        _zip?.Dispose();
        _file.Dispose();
    }

    private (long, DateTime) Stamp() => (_file.CanSeek ? _file.Length : 0, File.GetLastWriteTimeUtc(_path));

    private static bool IsReadFailure(Exception error) =>
        error is UnauthorizedAccessException || ZipMembers.IsDamage(error);

    private TableException Explain(Exception error) =>
        IsZip || (IsGzip && error is InvalidDataException)
            ? new(
                ErrorId.BadArchive,
                $"{Name} is a truncated or corrupt archive. {error.Message} Get a fresh copy.",
                error
            )
            : CannotRead(_path, error);

    private sealed class GuardedStream(SourceFile owner, Stream inner) : ForwardStream
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            owner.Guard(() =>
            {
                int read = inner.Read(buffer, offset, count);
                owner.Fraction = owner._stamp.Length > 0 ? (double)owner._file.Position / owner._stamp.Length : 0;
                return read;
            });

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
