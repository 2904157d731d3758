using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Standards;

public static class SchemaFile
{
    /// <summary>Writes UTF-8 with no byte order mark, all or nothing.</summary>
    public static void Save(string json, SaveTarget target, Action<string> warn)
    {
        byte[] bytes = Utf8Text.Encode(json + "\n");
        using var file = new AtomicFile(target, compresses: false);
        file.Write(bytes, bytes.Length);
        file.Close();
        file.Commit(warn);
    }
}
