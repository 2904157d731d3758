namespace DataCleaner.Reading;

public static class TableFile
{
    /// <summary>Opens a file as whatever kind of table its content says it is.</summary>
    public static Table Open(string path, ReadOptions options, IRunHost host) => FileTable.Open(path, options, host);
}
