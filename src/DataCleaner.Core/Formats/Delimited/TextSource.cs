using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited;

/// <summary>One reading of a file, from its first byte to its last, as blocks of text.</summary>
internal sealed class TextSource : IDisposable
{
    private readonly BlockReader _blocks;
    private readonly CancellationToken _cancellation;

    public TextSource(SourceFile file, ReadOptions options, CancellationToken cancellation)
    {
        Tuning = options.Tuning;
        _cancellation = cancellation;
        Encoding? given =
            options.Encoding is DefaultEncoding && file.CanReadAgain
                ? EncodingDetector.ResolveDefault(file.OpenTable(), cancellation)
                : options.Encoding;
        _blocks = new BlockReader(file.OpenTable(), Tuning.BlockSize);
        try
        {
            ReadOnlySpan<byte> start = _blocks.Peek(Limits.SampleBytes);
            Encoding = EncodingDetector.Detect(start, given);
            if (
                BinaryFormats.Describe(
                    start,
                    Encoding.IsWide,
                    options.Encoding is not null || Encoding.Bom.Length > 0
                ) is
                { } kind
            )
            {
                throw new TableException(ErrorId.NotATable, $"{file.Name} seems to be {kind}.");
            }
        }
        catch
        {
            _blocks.Dispose();
            throw;
        }
        _blocks.Skip(Encoding.Bom.Length);
        Transcoder = new Transcoder(CodePages.AsRead(Encoding.Encoding));
    }

    public ReadTuning Tuning { get; }

    public DetectedEncoding Encoding { get; }

    public Transcoder Transcoder { get; }

    /// <summary>Text that has been read and not yet used.</summary>
    public TextBuffer Unused { get; } = new();

    public bool IsFinished => _blocks.IsFinished;

    /// <summary>Reads on until <see cref="Unused"/> has this many bytes, or the file ends.</summary>
    public void ReadAhead(long length)
    {
        using var block = new TextBuffer();
        while (Unused.Length < length && !IsFinished)
        {
            _cancellation.ThrowIfCancellationRequested();
            _blocks.Read(block, Transcoder);
            Transcoder.Decode(block);
            Unused.Append(block, 0, block.Length);
        }
    }

    /// <summary>Doubles <see cref="Unused"/>; false if the file has ended or a limit is reached.</summary>
    public bool TryReadFurther()
    {
        if (
            IsFinished
            || Unused.Length > Math.Max(Tuning.RecordLimit, Limits.SampleBytes)
            || Unused.Substitutions.Count > Limits.InvalidBytesInRecord
        )
        {
            return false;
        }

        ReadAhead(
            Unused.Length + Math.Min(Math.Max(Unused.Length, 1), Unused.Substitutions.Count > 0 ? 1 << 20 : 16 << 20)
        );
        return true;
    }

    /// <summary>Reads on until the line at <paramref name="start"/> is complete. Null at the end of the file.</summary>
    public (int End, int Next)? ReadLine(int start, bool loneCrEndsLines, string tableName, long lineNumber)
    {
        while (true)
        {
            ReadOnlySpan<byte> rest = Unused.Span[start..];
            int at = Lines.IndexOfBreak(rest, loneCrEndsLines);
            if (at >= 0)
            {
                return (
                    start + at - (at > 0 && rest[at - 1] == '\r' ? 1 : 0),
                    start + at + (rest[at..].StartsWith("\r\n"u8) ? 2 : 1)
                );
            }

            if (IsFinished)
                return rest.IsEmpty ? null : (start + rest.Length, start + rest.Length);
            if (!TryReadFurther())
                throw Scanner.ErrorFor(ScanStatus.RecordTooLarge, tableName, lineNumber);
        }
    }

    /// <summary>Reads the next block for the caller to decode, so that threads can share that work.</summary>
    public void ReadUndecoded(TextBuffer block) => _blocks.Read(block, Transcoder);

    public void Dispose()
    {
        _blocks.Dispose();
        Unused.Dispose();
    }
}
