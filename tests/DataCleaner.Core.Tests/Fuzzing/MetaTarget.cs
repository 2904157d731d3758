using DataCleaner.Formats.Delimited;
using DataCleaner.Transforms;

namespace DataCleaner.Tests;

/// <summary>Whatever a Darwin Core Archive declares, each value has a name.</summary>
internal sealed class MetaTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                """
                <archive><core encoding="UTF-8" fieldsTerminatedBy="\t" linesTerminatedBy="\n" fieldsEnclosedBy="" ignoreHeaderLines="1">
                <files><location>core.txt</location></files><id index="0"/><field index="1" term="x/a"/><field term="x/b" default="c"/></core></archive>
                """
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
        {
            FileTable table = scratch.Open(
                Scratch.Zip(("meta.xml", input), ("core.txt", Scratch.Bytes("a\tb,c\n1\t'x',\n2\t\"y\"\n"))),
                "t.zip",
                OneThread
            );
            new RecordImport(table, null, includesLine: true, names =>
                values =>
                    values.Length == names.Count ? "" : throw new InvalidOperationException("A value has no name.")
            ).Results();
        });
}
