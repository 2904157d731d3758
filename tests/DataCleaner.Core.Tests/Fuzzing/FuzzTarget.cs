using System.Text;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>What must hold for any bytes at all. The fuzzer and the tests both call it.</summary>
internal abstract class FuzzTarget
{
    /// <summary>Parts an input that stands for several texts.</summary>
    protected const char Divider = '\f';

    protected static readonly ReadOptions OneThread = new() { Tuning = ReadTuning.Default with { Threads = 1 } };

    public static IReadOnlyDictionary<string, FuzzTarget> All { get; } =
        new Dictionary<string, FuzzTarget>
        {
            ["dialects"] = new DialectTarget(),
            ["encodings"] = new EncodingTarget(),
            ["workbooks"] = new WorkbookTarget(),
            ["mending"] = new MendingTarget(),
            ["formulas"] = new FormulaTarget(),
            ["opendocument"] = new OpenDocumentTarget(),
            ["xls"] = new XlsTarget(),
            ["json"] = new JsonTarget(),
#if !NETSTANDARD_ENGINE
            ["parquet"] = new ParquetTarget(),
#endif
            ["meta"] = new MetaTarget(),
            ["schemas"] = new SchemaTarget(),
            ["changes"] = new ChangeListTarget(),
            ["numbers"] = new NumberTarget(),
            ["dates"] = new DateTarget(),
            ["rewriter"] = new RewriterTarget(),
        };

    /// <summary>Sound inputs to start from.</summary>
    public abstract IEnumerable<byte[]> Seeds { get; }

    /// <summary>Throws if the product is at fault.</summary>
    /// <returns>The documented error that refused the input, if one did. That is a good outcome too.</returns>
    public abstract TableException? Try(byte[] input);

    protected static bool IsAboutTable(TableException error) =>
        error.Id
            is ErrorId.NotATable
                or ErrorId.BadArchive
                or ErrorId.AmbiguousEntry
                or ErrorId.RecordTooLarge
                or ErrorId.TooManyFields
                or ErrorId.HeaderNotFound;

    /// <param name="alsoFair">Errors that the input may cause, beside those of any table.</param>
    protected static TableException? UnlessRefused(Action<Scratch> work, params ErrorId[] alsoFair)
    {
        using var scratch = new Scratch();
        try
        {
            work(scratch);
            return null;
        }
        catch (TableException error) when (IsAboutTable(error) || alsoFair.Contains(error.Id))
        {
            return error;
        }
    }

    protected static string[] PartsOf(byte[] input, int count) =>
        [.. Encoding.UTF8.GetString(input).Split(Divider, count).Concat(Enumerable.Repeat("", count)).Take(count)];

    protected static byte[] InputOf(params string[] parts) => Scratch.Bytes(string.Join(Divider, parts));

    protected static byte[] Save(Scratch scratch, Fix fix, string name, Action<Change>? list = null)
    {
        new TableSaver(fix, new SaveTarget(scratch.PathOf(name), false)).Save(list);
        return File.ReadAllBytes(scratch.PathOf(name));
    }

    protected static void Same<T>(T expected, T actual, string what) =>
        Require(Equals(expected, actual), $"Not the same for {what}.\nExpected:\n{expected}\nActual:\n{actual}");

    protected static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }
}
