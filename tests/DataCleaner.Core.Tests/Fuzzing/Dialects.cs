using DataCleaner.Reading;

namespace DataCleaner.Tests;

/// <summary>How the files of other programs start, each with the options that a user would give.</summary>
internal static class Dialects
{
    public static (string Head, ReadOptions Options)[] All { get; } =
    [
        ("id,part\r\n--,----\r\n", new()),
        (" id | part \n----+------\n", new()),
        ("part\n----\n", new()),
        ("| a | b |\n|---|---|\n| 1 | 2 |\n| ", new()),
        ("#Version: 1\n#Fields: a b\n1 2\n", new()),
        ("#Fields: a b\n1\t2\n", new()),
        ("# one, two\n# three\na,b\n1,2\n", new()),
        ("\"a\"\t\"b\"\n" + Records(i => $"\"r{i}\"\t \t2\n"), new()),
        ("a,b\n" + Records(i => $"{i}, x,\n"), new()),
        ("a,b,\n" + Records(i => $"{i}, x\n"), new()),
        ("'a','b'\n", new()),
        ("a\u001Fb\u001E1\u001F", new()),
        ("a,b\n", new() { Quoting = Quoting.Backslash }),
        ("a\tb\n", new() { Quoting = Quoting.Backslash }),
        ("a,b\n", new() { Comment = "#" }),
        ("a,b\n", new() { SkipLast = 2 }),
        ("  a  b\n", new() { Delimiter = Delimiters.Whitespace }),
        ("a b\n", new() { Delimiter = Delimiters.Whitespace, Quoting = Quoting.Auto }),
        ("a b\n", new() { Delimiter = Delimiters.Whitespace, Quoting = Quoting.Backslash }),
        ("", new()),
    ];

    private static readonly string[] Whole =
    [
        "Report for May\n\nitem;n\nnuts;1,5\nbolts;2\nTotal;3,5\n",
        "+----+-----+\n| id | a   |\n+----+-----+\n|  1 | x y |\n+----+-----+\n1 row in set\n",
        " id | a\n----+---\n  1 | x\n  2 | y+\n    | z\n(2 rows)\n\n",
        "id,a\r\n--,-\r\n1,NULL\r\n\r\n(1 rows affected)\r\n",
        "#separator \\x09\n#fields\tts\tuid\n#types\ttime\tstring\n1.5\tC1\n#close\t2020\n",
        "a\tb\n1\t\\N\n2\tx\\ty\n\\.\n",
        "sep=;\r\n\"a\";b\r\n\"x\"\"\r\ny\";MÃ¼ller \r\na;b\r\n1;2\r\n",
        "#TYPE System.Object\nid,when,lat\nm,date,°\n1,2020-01-02,95\n1,2/3/20,n/a\n",
    ];

    /// <summary>Inputs whose first byte picks the options.</summary>
    public static IEnumerable<byte[]> Seeds =>
        All.Select((start, index) => (byte[])[(byte)index, .. Scratch.Bytes(start.Head + "1 ,\"x\u200By\"\u200B\n")])
            .Concat(Whole.Select(text => (byte[])[0, .. Scratch.Bytes(text)]));

    public static byte[] TextOf(byte[] input) => [.. input.Skip(1)];

    public static ReadOptions OptionsOf(byte[] input) => All[input.FirstOrDefault() % All.Length].Options;

    private static string Records(Func<int, string> line) => string.Concat(Enumerable.Range(1, 60).Select(line));
}
