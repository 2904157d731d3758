using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// A checksum of where fields and rows end. Two readings of the same bytes get the same checksum only if they split
/// them in the same way. It is a polynomial in the rows, so it depends on their order but not on the batches.
/// </summary>
internal sealed class Shape
{
    private const ulong Base = 0x9E3779B97F4A7C15;

    private ulong _row,
        _weight = 1;

    public ulong Checksum { get; private set; }

    public void AddField(int length) => _row = Hash.Mix(_row + (ulong)length + 1);

    /// <summary>Makes the row's checksum differ from that of a record of the same length.</summary>
    public void MarkRemark() => _row = ~_row;

    public void RestartRow() => _row = 0;

    public void EndRow() => (Checksum, _weight, _row) = ((Checksum * Base) + _row, _weight * Base, 0);

    public void Add(Shape later) =>
        (Checksum, _weight) = ((Checksum * later._weight) + later.Checksum, _weight * later._weight);
}
