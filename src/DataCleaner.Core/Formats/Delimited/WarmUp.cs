using DataCleaner.Formats.Containers;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited;

public static class WarmUp
{
    /// <summary>
    /// Reads a tiny table from memory, so that the reader is compiled before a script's first call needs it.
    /// </summary>
    public static void Run()
    {
        using var table = new FileTable(
            "t",
            new SourceFile("t", new MemoryStream(Utf8Text.Encode("a,b\n1,\"é\"\n")), null),
            new ReadOptions(),
            new SilentHost()
        );
        table.Read(_ => null);
    }
}
