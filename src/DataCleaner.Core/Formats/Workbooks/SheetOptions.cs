using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>The reading options that mean something for cells.</summary>
internal sealed record SheetOptions(ReadOptions Reading)
{
    private readonly byte[] _comment = Utf8Text.Encode(Reading.Comment ?? "");

    public int SkipLast => Reading.SkipLast;

    /// <summary>The rows of a sheet that is larger than this are unpacked again for each reading.</summary>
    public long MemoryLimit { get; init; } = 64 << 20;

    public bool IsComment(SheetRow row) => _comment.Length > 0 && row.Cells.AsSpan().StartsWith(_comment);
}
