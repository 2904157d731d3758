namespace DataCleaner.Reading;

public static class TableFile
{
    /// <summary>Opens a file as whatever kind of table its content says it is.</summary>
    public static Table Open(string path, ReadOptions options, IRunHost host)
    {
        // The reader of text explains why a file cannot be opened.
        if (TryOpenStream(path) is not Stream file)
            return FileTable.Open(path, options, host);
        try
        {
            byte[] start = Peek(ref file);
            if (BinaryFormats.IsZip(start) || BinaryFormats.IsCompoundFile(start))
            {
                if (TryOpenWorkbook(path, ref file, BinaryFormats.IsZip(start), options, host) is { } workbook)
                    return workbook;
                file.Position = 0;
            }
            return new FileTable(path, new SourceFile(path, file, options.Entry), options, host);
        }
        catch (Exception error)
        {
            file.Dispose();
            if (error is not IOException)
                throw;
            throw new TableException(
                ErrorId.ReadFailed,
                $"'{path}' cannot be read. {error.Message} Check its permissions, or work on a copy.",
                error
            );
        }
    }

    private static FileStream? TryOpenStream(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            return null;
        }
    }

    private static byte[] Peek(ref Stream file)
    {
        byte[] start = new BinaryReader(file).ReadBytes(4);
        if (file.CanSeek)
            file.Position = 0;
        else
            file = new PeekedPipe(file, start);
        return start;
    }

    private static Table? TryOpenWorkbook(string path, ref Stream file, bool isZip, ReadOptions options, IRunHost host)
    {
        // A zip is read from its end.
        if (!file.CanSeek)
        {
            using Stream pipe = file;
            pipe.CopyTo(file = new MemoryStream());
            file.Position = 0;
        }
        if (isZip)
            return WorkbookFile.TryOpen(path, file, new SheetOptions(options), host);
        WorkbookFile.RefuseCompoundFile(path, file);
        return null;
    }

    /// <summary>A pipe, with the bytes that were taken from it put back.</summary>
    private sealed class PeekedPipe(Stream pipe, byte[] start) : ForwardStream
    {
        private readonly MemoryStream _start = new(start);

        public override int Read(byte[] buffer, int offset, int count) =>
            _start.Read(buffer, offset, count) is > 0 and int read ? read : pipe.Read(buffer, offset, count);

        protected override void Dispose(bool disposing)
        {
            _start.Dispose();
            pipe.Dispose();
            base.Dispose(disposing);
        }
    }
}
