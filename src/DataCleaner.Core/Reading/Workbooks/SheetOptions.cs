using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>The reading options that mean something for cells.</summary>
/// <param name="Comment">A row whose first value starts so is no record.</param>
/// <param name="SkipLast">How many records at the end are none.</param>
internal sealed record SheetOptions(ReadOptions Reading, string? Comment = null, int SkipLast = 0)
{
    private readonly byte[] _comment = Utf8Text.Encode(Comment ?? "");

    /// <summary>The rows of a sheet that is larger than this are unpacked again for each reading.</summary>
    public long MemoryLimit { get; init; } = 64 << 20;

    public bool IsComment(SheetRow row) => _comment.Length > 0 && row.Cells.AsSpan().StartsWith(_comment);
}
