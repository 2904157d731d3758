using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Binary;

namespace DataCleaner.Adapters.Workbooks;

internal sealed class BinaryWorkbooks : IBinaryWorkbooks
{
    public IWorkbook OpenXls(BiffRecords records, string path, CancellationToken cancellation) =>
        new BinaryWorkbook(() => new MemoryStream(records.Bytes, writable: false), records, path, cancellation);

    public IWorkbook OpenXlsb(Stream file, string path, CancellationToken cancellation) =>
        new BinaryWorkbook(() => file, null, path, cancellation);
}
