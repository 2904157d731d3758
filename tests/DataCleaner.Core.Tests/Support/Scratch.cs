using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Tables.Records;

namespace DataCleaner.Tests;

/// <summary>A temporary folder, and a host that keeps the warnings.</summary>
internal sealed class Scratch : SilentHost, IDisposable
{
    private readonly List<Table> _opened = [];

    /// <summary>As PowerShell does when it starts. The netstandard2.0 build relies on that.</summary>
    [ModuleInitializer]
    internal static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Folder { get; } = Directory.CreateTempSubdirectory("DataCleaner").FullName;

    public List<string> Warnings { get; } = [];

    public override void Warn(string message) => Warnings.Add(message);

    public static byte[] Bytes(string text, int codePage = CodePages.Utf8) =>
        Encoding.GetEncoding(codePage).GetBytes(text);

    public static byte[] Zip(params (string Name, byte[] Bytes)[] members)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in members)
            {
                using Stream member = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                member.Write(bytes);
            }
        }
        return packed.ToArray();
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public FileTable Open(string text, string name = "t.csv", ReadOptions? options = null) =>
        Open(Bytes(text), name, options);

    public FileTable Open(byte[] bytes, string name = "t.csv", ReadOptions? options = null)
    {
        CloseTables();
        File.WriteAllBytes(PathOf(name), bytes);
        return Reopen(name, options);
    }

    public FileTable Reopen(string name, ReadOptions? options = null, Layout? layout = null)
    {
        var table = new FileTable(
            PathOf(name),
            SourceFile.Open(PathOf(name), options?.Entry),
            options ?? new(),
            this,
            layout
        );
        _opened.Add(table);
        return table;
    }

    public RecordTable Piped(IEnumerable<string> names, IEnumerable<string[]> records, long memoryLimit = 1 << 20)
    {
        var table = new RecordTable(this, memoryLimit);
        _opened.Add(table);
        foreach (string name in names)
            table.AddField(name);
        foreach (string[] record in records)
            table.Add(new PipedRecord([.. record], record));
        return table;
    }

    public void Dispose()
    {
        CloseTables();
        Directory.Delete(Folder, recursive: true);
    }

    private void CloseTables()
    {
        _opened.ForEach(table => table.Dispose());
        _opened.Clear();
    }
}

internal sealed record ReadRow(long? Line, long? Record, RowKind Kind, QuoteNotes Quotes, string[] Values)
{
    public override string ToString() =>
        $"{Line} {Record} {Kind} {Quotes} {string.Join("¦", Values.Select(Visible.Text))}";
}

internal static class TableExtensions
{
    public static List<ReadRow> Rows(this Table table)
    {
        var rows = new List<ReadRow>();
        table.Read(rows.Collector());
        return rows;
    }

    public static BatchExaminer Collector(this List<ReadRow> rows) =>
        batch =>
        {
            ReadRow[] read =
            [
                .. Enumerable
                    .Range(0, batch.RowCount)
                    .Select(row => new ReadRow(
                        batch.LineOf(row),
                        batch.RecordOf(row),
                        batch.Rows[row].Kind,
                        batch.Rows[row].Quotes,
                        batch.StringsOf(row)
                    )),
            ];
            return () => rows.AddRange(read);
        };

    public static List<string[]> Records(this Table table) =>
        [.. table.Rows().Where(row => row.Kind == RowKind.Record).Select(row => row.Values)];

    /// <summary>The records as <c>a|b/c|d</c>.</summary>
    public static string Text(this Table table) =>
        string.Join('/', table.Records().Select(record => string.Join('|', record)));

    public static List<T> Results<T>(this Query<T> check)
    {
        var results = new List<T>();
        check.Run(results.Add);
        return results;
    }
}
