using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>The numbers are those of the format.</summary>
internal enum PageType
{
    Data = 0,
    Dictionary = 2,
    DataV2 = 3,
}

/// <summary>The numbers are those of the format.</summary>
internal enum PageEncoding
{
    Plain = 0,
    PlainDictionary = 2,
    Runs = 3,
    DeltaNumbers = 5,
    DeltaLengths = 6,
    DeltaPrefixes = 7,
    Dictionary = 8,
    SplitBytes = 9,
}

/// <summary>The header before each page of a column.</summary>
internal sealed class PageHeader
{
    /// <summary>A header may hold the page's least and greatest value.</summary>
    private const int UsualBytes = 256,
        MostBytes = 16 << 20;

    public PageType Type { get; private set; } = (PageType)(-1);

    public int Length { get; private set; }

    public int PackedLength { get; private set; }

    public uint? Checksum { get; private set; }

    /// <summary>Its values and nulls.</summary>
    public int Entries { get; private set; }

    public PageEncoding Encoding { get; private set; }

    /// <summary>For the first version of data pages.</summary>
    public (PageEncoding Repetition, PageEncoding Definition) LevelEncodings { get; private set; }

    /// <summary>For the second version, which does not compress its levels.</summary>
    public (int Repetition, int Definition) LevelLengths { get; private set; }

    public bool IsCompressed { get; private set; } = true;

    /// <summary>Where the page itself starts in the file.</summary>
    public long Start { get; private set; }

    public long End => Start + PackedLength;

    public bool IsData => Type is PageType.Data or PageType.DataV2;

    public bool UsesDictionary => Encoding is PageEncoding.Dictionary or PageEncoding.PlainDictionary;

    public static PageHeader Read(ParquetSource file, long at)
    {
        using var buffer = new ByteBuffer();
        for (int size = UsualBytes; ; size *= 16)
        {
            var thrift = new ThriftReader(file.Read(at, (int)Math.Clamp(file.Length - at, 1, size), buffer));
            try
            {
                var header = new PageHeader();
                for (int id = 0; thrift.Next(ref id);)
                    header.ReadField(thrift, id);
                header.Start = at + thrift.At;
                Damage.Unless(header.Type >= 0, "a page has no type");
                return header.End <= file.Length ? header : throw Damage.Of("a page runs past its end");
            }
            catch (EndOfStreamException) when (size < Math.Min(MostBytes, file.Length - at))
            {
                // The header is longer than what was read.
            }
        }
    }

    private void ReadField(ThriftReader thrift, int id)
    {
        switch (id)
        {
            case 1:
                Type = (PageType)thrift.Count();
                break;
            case 2:
                Length = thrift.Count();
                break;
            case 3:
                PackedLength = thrift.Count();
                break;
            case 4:
                Checksum = (uint)thrift.Integer();
                break;
            case 5 or 7 or 8:
                for (int detail = 0; thrift.Next(ref detail);)
                    ReadDetail(thrift, id, detail);
                break;
            default:
                thrift.Skip();
                break;
        }
    }

    /// <param name="part">5 for a data page, 7 for a dictionary, and 8 for a data page of the second version.</param>
    private void ReadDetail(ThriftReader thrift, int part, int id)
    {
        switch (part, id)
        {
            case (_, 1):
                Entries = thrift.Count();
                break;
            case (5 or 7, 2) or (8, 4):
                Encoding = (PageEncoding)thrift.Count();
                break;
            case (5, 3):
                LevelEncodings = LevelEncodings with { Definition = (PageEncoding)thrift.Count() };
                break;
            case (5, 4):
                LevelEncodings = LevelEncodings with { Repetition = (PageEncoding)thrift.Count() };
                break;
            case (8, 5):
                LevelLengths = LevelLengths with { Definition = thrift.Count() };
                break;
            case (8, 6):
                LevelLengths = LevelLengths with { Repetition = thrift.Count() };
                break;
            case (8, 7):
                IsCompressed = thrift.Truth();
                break;
            default:
                thrift.Skip();
                break;
        }
    }
}
