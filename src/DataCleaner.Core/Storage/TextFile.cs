using DataCleaner.Text;

namespace DataCleaner.Storage;

public static class TextFile
{
    /// <summary>Writes UTF-8 with no byte order mark, all or nothing.</summary>
    public static void Save(string text, SaveTarget target, Action<string> warn)
    {
        byte[] bytes = Utf8Text.Encode(text);
        using var file = new AtomicFile(target, compresses: false);
        file.Write(bytes, bytes.Length);
        file.Close();
        file.Commit(warn);
    }
}
