using DataCleaner.Formats.Delimited;
using DataCleaner.Transforms.Changes;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>A change list and a table: the result is the table with the changes that were reported, and no others.</summary>
internal sealed class ChangeListTarget : FuzzTarget
{
    private const string Table = "id,name\n1,\"a, b\"\n2,=x\n3\n";

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf("Record,Field,Before,After\n1,name,\"a, b\",c\n0,id,id,key\n3,name,,d\n", Table),
            InputOf(
                "\uFEFFPath,Record,FieldNumber,Field,Value,Kind,Suggested\nt.csv,2,2,name,'=x,Placeholder,\n",
                Table
            ),
            InputOf("Record;Field;Before;After;Key;Reason\n9;;x;;;Duplicate\n1;id;1;7;1;\n", Table),
            InputOf("Record,Field,Before,After,Key,KeyField\n1,name,,d,3,id\n3,id,2,4,\"2, =x\",\"id, name\"\n", Table),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(
            scratch =>
            {
                string[] parts = PartsOf(input, 2);
                File.WriteAllBytes(scratch.PathOf("list.csv"), Scratch.Bytes(parts[0]));
                FileTable table = scratch.Open(parts[1], options: OneThread);
                List<ReadRow> before = table.Rows();
                var list = new ChangeList(scratch.Reopen("list.csv", OneThread), reverses: input.Length % 5 == 0);
                var fix = new ChangeFix(table, list);
                var changes = new List<Change>();
                Save(scratch, fix, "out.csv", changes.Add);
                RewriterTarget.RequireOnly(changes, before, scratch, fix, table, OneThread);
            },
            ErrorId.InvalidOption,
            ErrorId.StaleChange,
            ErrorId.CannotEncode,
            ErrorId.CannotQuote
        );
}
