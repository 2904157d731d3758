using System.Numerics;
using System.Runtime.InteropServices;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Structured;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// Reads one column, a page at a time. Its current entry is a value, or a null or an empty list at some level.
/// </summary>
/// <param name="keepsBytes">Whether values are given as they are stored, and not as text.</param>
internal sealed partial class ColumnReader(
    SchemaNode column,
    ParquetSource file,
    Allowance allowance,
    bool keepsBytes = false
) : IDisposable
{
    /// <summary>DuckDB's pages have up to 100 MB, and those of other writers about 1 MB.</summary>
    private const int LargestPage = 512 << 20;

    private readonly ByteBuffer _page = new(),
        _words = new(),
        _wordEnds = new();
    private readonly int _defined = column.Definition;
    private RunDecoder _repetitions,
        _definitions,
        _ids;

    /// <summary>Null while the page has ids of the dictionary's words.</summary>
    private ValueDecoder? _values;
    private Chunk _chunk;
    private int _leftInPage;
    private long _heldForPage,
        _heldForWords;

    /// <summary>-1 after the last entry.</summary>
    public int Definition { get; private set; }

    /// <summary>0 for an entry that starts a record, and after the last.</summary>
    public int Repetition { get; private set; }

    public bool HasValue => Definition == _defined;

    private int WordCount => _wordEnds.Length / sizeof(int);

    public void Start(Chunk chunk)
    {
        (_chunk, _leftInPage) = (chunk, 0);
        _words.Clear();
        _wordEnds.Clear();
        Advance();
    }

    /// <summary>Appends the entry's value if it has one, and moves to the next entry.</summary>
    [MethodImpl(Inline)]
    public void Take(ByteBuffer text)
    {
        if (!HasValue)
        {
            Damage.Unless(Definition >= 0, "a column has too few values");
        }
        else if (_values is null)
        {
            (int start, int end) = PlaceOf(_ids.Next());
            RowText.Append(text, _words.Bytes, start, end);
        }
        else
        {
            Append(_values.Next(), text);
        }
        Advance();
    }

    /// <summary>A value of the dictionary.</summary>
    public ReadOnlySpan<byte> Word(int id)
    {
        (int start, int end) = PlaceOf(id);
        return _words.Span[start..end];
    }

    public void Dispose()
    {
        _page.Dispose();
        _words.Dispose();
        _wordEnds.Dispose();
    }

    private static RunDecoder Levels(ByteReader bytes, int most) =>
        most == 0 ? RunDecoder.Zeros : new(bytes, BitOperations.Log2((uint)most) + 1);

    /// <summary>In the first version of pages, levels come after their length.</summary>
    private static RunDecoder Levels(ref ByteReader bytes, int most, PageEncoding encoding) =>
        most == 0 ? RunDecoder.Zeros
        : encoding == PageEncoding.Runs ? Levels(bytes.Part(bytes.Int32()), most)
        : throw ValueDecoder.UnknownEncoding();

    [MethodImpl(Inline)]
    private (int Start, int End) PlaceOf(int id)
    {
        ReadOnlySpan<int> ends = MemoryMarshal.Cast<byte, int>(_wordEnds.Span);
        Damage.Unless((uint)id < (uint)ends.Length, "a value is not in its dictionary");
        return (id == 0 ? 0 : ends[id - 1], ends[id]);
    }

    [MethodImpl(Inline)]
    private void Append(ReadOnlySpan<byte> stored, ByteBuffer text)
    {
        if (keepsBytes)
            text.Append(stored);
        else
            ValueText.Append(column, stored, text);
    }

    [MethodImpl(Inline)]
    private void Advance()
    {
        if (_leftInPage == 0 && !NextPage())
        {
            (Definition, Repetition) = (-1, 0);
            return;
        }
        _leftInPage--;
        (Definition, Repetition) = (_definitions.Next(), _repetitions.Next());
        Damage.Unless((uint)Definition <= (uint)_defined, "a value has a wrong level");
    }

    private bool NextPage()
    {
        while (_leftInPage == 0 && _chunk.Entries > 0)
        {
            PageHeader header = PageHeader.Read(file, _chunk.Start);
            _chunk = _chunk with
            {
                Start = header.End,
                Entries = _chunk.Entries - (header.IsData ? header.Entries : 0),
            };
            Damage.Unless(_chunk.Entries >= 0, "a column has too many values");
            if (header.IsData)
                StartData(header, Unpack(header));
            else if (header.Type == PageType.Dictionary)
                ReadDictionary(header, Unpack(header));
        }
        return _leftInPage > 0;
    }

    private ByteReader Unpack(PageHeader header)
    {
        if (Math.Max(header.Length, header.PackedLength) > LargestPage)
        {
            throw new UnreadableException(
                ErrorId.RecordTooLarge,
                $"has a page of over {LargestPage >> 20} MiB. Export it again with smaller row groups"
            );
        }
        allowance.Raise(ref _heldForPage, header.Length);
        using var buffer = new ByteBuffer();
        ByteReader packed = file.Read(header.Start, header.PackedLength, buffer);
        Damage.Unless(
            header.Checksum is null || header.Checksum == ~CheckedZipStream.Update(uint.MaxValue, buffer.Span),
            "a page does not match its checksum"
        );
        ReadOnlySpan<byte> levels = packed.Take((long)header.LevelLengths.Repetition + header.LevelLengths.Definition);
        _page.Clear();
        Span<byte> page = _page.Reserve(header.Length);
        Damage.Unless(levels.TryCopyTo(page), "a page is shorter than its levels");
        Compression.Unpack(header.IsCompressed ? _chunk.Codec : Compression.None, packed, page[levels.Length..]);
        return new ByteReader(_page.Bytes, 0, header.Length);
    }

    private void StartData(PageHeader header, ByteReader page)
    {
        if (header.Type == PageType.Data)
        {
            _repetitions = Levels(ref page, column.Repetition, header.LevelEncodings.Repetition);
            _definitions = Levels(ref page, _defined, header.LevelEncodings.Definition);
        }
        else
        {
            _repetitions = Levels(page.Part(header.LevelLengths.Repetition), column.Repetition);
            _definitions = Levels(page.Part(header.LevelLengths.Definition), _defined);
        }
        _values = header.UsesDictionary ? null : ValueDecoder.For(column, header.Encoding, page);
        int width = _values is null && page.Left > 0 ? page.Byte() : 0;
        (_ids, _leftInPage) = (new RunDecoder(page, width), header.Entries);
    }

    /// <summary>Each word is turned into text once, however often it is used.</summary>
    [MethodImpl(Hot)]
    private void ReadDictionary(PageHeader header, ByteReader page)
    {
        Damage.Unless(WordCount == 0, "a column has two dictionaries");
        Damage.Unless(
            header.Encoding is PageEncoding.Plain or PageEncoding.PlainDictionary,
            "a dictionary is malformed"
        );
        var words = ValueDecoder.For(column, PageEncoding.Plain, page);
        for (int id = 0; id < header.Entries; id++)
            AddWord(words.Next());
    }

    /// <returns>Its id.</returns>
    [MethodImpl(Inline)]
    private int AddWord(ReadOnlySpan<byte> stored)
    {
        Append(stored, _words);
        _wordEnds.AppendStruct(_words.Length);
        long bytes = (long)_words.Length + _wordEnds.Length;
        if (bytes > _heldForWords)
            allowance.Raise(ref _heldForWords, bytes <= LargestPage ? bytes : throw FieldReader.TooLarge());
        return WordCount - 1;
    }
}
