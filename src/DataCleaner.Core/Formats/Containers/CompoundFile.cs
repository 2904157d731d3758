namespace DataCleaner.Formats.Containers;

/// <summary>
/// The container of old Office files: named streams, each a chain of sectors. Nothing that it allocates or does is out
/// of proportion to the file, whatever the file claims.
/// </summary>
internal sealed class CompoundFile
{
    private const int HeaderBytes = 512,
        EntryBytes = 128,
        SmallSectorBytes = 64,
        MostEntries = 1 << 18;

    /// <summary>Numbers from here on are marks, such as the end of a chain.</summary>
    private const uint FirstMark = 0xFFFFFFFA;

    private readonly Stream _file;
    private readonly long _length;
    private readonly byte[] _header = new byte[HeaderBytes];
    private readonly int _sectorBytes;
    private readonly uint[] _next;
    private readonly byte[] _directory;
    private readonly Dictionary<string, int> _streams = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Leaves <paramref name="file"/> open.</summary>
    public CompoundFile(Stream file)
    {
        (_file, _length) = (file, file.Length);
        if (ReadAt(0, _header, 0, HeaderBytes) < HeaderBytes || _header[30] is not (9 or 12))
            throw Damage();
        if (_length > int.MaxValue)
            throw new InvalidDataException("It is larger than such a file can be.");
        _sectorBytes = 1 << _header[30];
        _next = Numbers(ReadSectors(TableSectors(), int.MaxValue).Bytes);
        (_directory, int read) = ReadSectors(Chain(NumberAt(_header, 48), _next), MostEntries * EntryBytes);
        if (read < EntryBytes)
            throw Damage();
        ListStreams();
        if (_streams.Count == 0)
            throw Damage();
    }

    public bool Has(string stream) => _streams.ContainsKey(stream);

    /// <param name="limit">Is shown the length first, and may throw.</param>
    /// <returns>As much of the stream as the file holds, and whether that is all.</returns>
    public (byte[] Bytes, bool IsWhole) Read(string stream, Action<long> limit)
    {
        uint first = NumberAt(_directory, _streams[stream] + 116),
            length = NumberAt(_directory, _streams[stream] + 120);
        limit(Math.Min(length, _length));
        if (length >= NumberAt(_header, 56))
        {
            (byte[] bytes, int read) = ReadSectors(Chain(first, _next), length);
            Array.Resize(ref bytes, read);
            return (bytes, read == length);
        }

        // A short stream has small sectors, which lie in the stream of the directory's root.
        List<uint> holders = Chain(NumberAt(_directory, 116), _next),
            chain = Chain(first, Numbers(ReadSectors(Chain(NumberAt(_header, 60), _next), _length / 16).Bytes));
        byte[] small = new byte[Math.Min(length, (long)chain.Count * SmallSectorBytes)];
        for (int done = 0; done < small.Length; done += SmallSectorBytes)
        {
            long holder = Math.DivRem(
                (long)chain[done / SmallSectorBytes] * SmallSectorBytes,
                _sectorBytes,
                out long offset
            );
            int count = Math.Min(SmallSectorBytes, small.Length - done);
            if (holder >= holders.Count || ReadAt(StartOf(holders[(int)holder]) + offset, small, done, count) < count)
                throw Damage();
        }
        return (small, small.Length == length);
    }

    private static InvalidDataException Damage() => new("It is incomplete, or its list of contents is damaged.");

    private static uint NumberAt(byte[] bytes, int offset) => BitConverter.ToUInt32(bytes, offset);

    private static uint[] Numbers(byte[] bytes)
    {
        uint[] numbers = new uint[bytes.Length / sizeof(uint)];
        Buffer.BlockCopy(bytes, 0, numbers, 0, numbers.Length * sizeof(uint));
        return numbers;
    }

    /// <summary>Some writers leave the last sectors out of the table, so a chain also ends where that does.</summary>
    private static List<uint> Chain(uint first, uint[] next)
    {
        var chain = new List<uint>();
        for (uint sector = first; sector < FirstMark; sector = sector < next.Length ? next[sector] : FirstMark)
        {
            chain.Add(sector);
            if (chain.Count > next.Length + 1)
                throw Damage();
        }
        return chain;
    }

    private long StartOf(uint sector) => (sector + 1L) * _sectorBytes;

    /// <summary>
    /// The sectors that hold the table of chains. The header lists the first, and then a chain of lists goes on.
    /// </summary>
    private List<uint> TableSectors()
    {
        long needed = (_length / _sectorBytes / (_sectorBytes / sizeof(uint))) + 1;
        List<uint> sectors = [.. Numbers(_header).Skip(76 / sizeof(uint))];
        for (uint list = NumberAt(_header, 68); sectors.Count < needed && list < FirstMark && StartOf(list) < _length;)
        {
            uint[] numbers = Numbers(ReadSectors([list], _sectorBytes).Bytes);
            sectors.AddRange(numbers.Take(numbers.Length - 1));
            list = numbers[^1];
        }
        return [.. sectors.Take((int)needed).TakeWhile(sector => sector < FirstMark)];
    }

    /// <returns>The bytes, and how many of them were read before the file ended.</returns>
    private (byte[] Bytes, int Read) ReadSectors(List<uint> sectors, long most)
    {
        byte[] bytes = new byte[Math.Min(Math.Min(most, _length), (long)sectors.Count * _sectorBytes)];
        int done = 0;
        for (int index = 0, run; done < bytes.Length; index += run)
        {
            for (run = 1; index + run < sectors.Count && sectors[index + run] == sectors[index] + run;)
                run++;
            int count = (int)Math.Min((long)run * _sectorBytes, bytes.Length - done),
                read = ReadAt(StartOf(sectors[index]), bytes, done, count);
            done += read;
            if (read < count)
                break;
        }
        return (bytes, done);
    }

    private int ReadAt(long position, byte[] target, int offset, int count)
    {
        int done = 0;
        _file.Position = Math.Min(position, _length);
        while (done < count && _file.Read(target, offset + done, count - done) is > 0 and int read)
            done += read;
        return done;
    }

    /// <summary>
    /// Only the root's own streams count, since a Word document may hold a workbook deeper down. They form a tree,
    /// which some writers leave unlinked.
    /// </summary>
    private void ListStreams()
    {
        const byte StreamType = 2,
            FolderType = 1;
        int count = _directory.Length / EntryBytes;
        var seen = new HashSet<uint>();
        var waiting = new Queue<uint>([NumberAt(_directory, 76)]);
        if (!Enumerable.Range(0, count).Any(entry => _directory[(entry * EntryBytes) + 66] == FolderType))
            waiting = new(Enumerable.Range(0, count).Select(entry => (uint)entry));
        while (waiting.Count > 0)
        {
            uint entry = waiting.Dequeue();
            if (entry >= count || !seen.Add(entry))
                continue;
            int at = (int)entry * EntryBytes;
            string name = Encoding.Unicode.GetString(_directory, at, 64).Split('\0')[0];
            if (_directory[at + 66] == StreamType && !Has(name))
                _streams[name] = at;
            waiting.Enqueue(NumberAt(_directory, at + 68));
            waiting.Enqueue(NumberAt(_directory, at + 72));
        }
    }
}
