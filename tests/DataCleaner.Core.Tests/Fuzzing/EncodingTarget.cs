using System.Text;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Reading;

namespace DataCleaner.Tests;

/// <summary>In a guessed or given encoding, the text is what the platform decodes, and a rewrite keeps every byte.</summary>
internal sealed class EncodingTarget : FuzzTarget
{
    private static readonly (int CodePage, string Text)[] Samples =
    [
        (65001, "Müller – Ærø 東京"),
        (1252, "Müller – café à l’été"),
        (1250, "Łódź, Žďár nad Sázavou"),
        (1251, "Москва и область"),
        (1253, "Αθήνα και Πειραιάς"),
        (1255, "ירושלים של זהב"),
        (850, "Größe, año, über"),
        (932, "東京都の表示ソフト"),
        (936, "北京市的人口"),
        (949, "서울특별시 인구"),
        (950, "臺北市的功能"),
        (54936, "北京𠀀ü"),
        (1200, "Müller 😀"),
        (1201, "Москва"),
        (12000, "é😀"),
    ];

    /// <summary>The first byte picks a code page, or if it is past them, none.</summary>
    public override IEnumerable<byte[]> Seeds =>
        Samples.SelectMany(
            (sample, index) =>
                ((byte[])[(byte)index, byte.MaxValue]).Select(pick =>
                    (byte[])[pick, .. Scratch.Bytes($"id,name\n1,{sample.Text}\n2,{sample.Text}\n", sample.CodePage)]
                )
        );

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
        {
            if (input is not [var pick, .. var bytes])
                return;
            ReadOptions options = OneThread with
            {
                Encoding = pick < Samples.Length ? Encoding.GetEncoding(Samples[pick].CodePage) : null,
                Delimiter = ",",
                Quoting = Quoting.None,
                NoHeader = true,
                Tuning = OneThread.Tuning with { BlockSize = 8 + (bytes.Length % 70) },
            };
            FileTable table = scratch.Open(bytes, options: options);
            if (table.File.IsZip || table.File.IsGzip)
                return;
            var text = new List<byte>();
            bool isValid = true;
            table.Read(batch =>
                () =>
                {
                    text.AddRange(batch.Text.Span);
                    isValid &= batch.Text.Substitutions.Count == 0;
                }
            );
            if (isValid)
            {
                Same(
                    table.Transcoder.Encoding.GetString(bytes.AsSpan(table.Encoding.Bom.Length)),
                    Encoding.UTF8.GetString([.. text]),
                    "the text"
                );
            }
            Same(
                Convert.ToHexString(bytes),
                Convert.ToHexString(Save(scratch, new Fix(scratch.Reopen("t.csv", options)), "same.csv")),
                "an empty rewrite"
            );
        });
}
