using DataCleaner.Formats.Workbooks.Binary;
using static DataCleaner.Tests.TestXls;

namespace DataCleaner.Tests;

/// <summary>
/// Any .xls file, in its container or as bare records, is read as <see cref="WorkbookTarget.Examine"/> demands.
/// </summary>
internal sealed class XlsTarget : FuzzTarget
{
    private static readonly byte[] Records = Book(
        [
            .. Record(0x041E, [.. Words(164), .. Wide("00000")]),
            .. Style(164),
            .. Style(22),
            .. Record(0x00FC, [.. Words(1, 0, 1, 0), .. Wide("id")]),
        ],
        Record(0x0200, Words(0, 0, 3, 0, 0, 2, 0)),
        Record(0x007D, Words(1, 1, 0, 0, 1, 0)),
        Record(0x00FD, Words(0, 0, 0, 0, 0)),
        TextCell(0, 1, "at"),
        Number(1, 0, 501, style: 1),
        Number(1, 1, 43831.5, style: 2),
        Formula(2, 0, new byte[8], options: 2),
        Record(0x0205, Words(2, 1, 0, 0x0107)),
        [.. Start(0x20), .. End],
        Record(0x00E5, Words(1, 1, 2, 0, 0))
    );

    public override IEnumerable<byte[]> Seeds => [Records, Compound("Workbook", Records)];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
            WorkbookTarget.Examine(options =>
                BinaryWorkbookFormat.TryOpen("t.xls", new MemoryStream(input), [.. input.Take(4)], options, scratch)
                ?? throw new TableException(ErrorId.NotATable, "It is some other zip.")
            )
        );
}
