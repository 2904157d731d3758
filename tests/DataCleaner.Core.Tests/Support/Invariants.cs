using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Fixes;
using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>What must hold for any bytes at all. The property tests and the fuzzer both call these.</summary>
internal static class Invariants
{
    private static readonly ReadOptions OneThread = new() { Tuning = ReadTuning.Default with { Threads = 1 } };

    /// <summary>The bytes give records or a documented error, the same on the vector and plain paths and in small blocks.</summary>
    public static void ReadsAlikeOnEveryPath(byte[] bytes) => ReadsAlikeOnEveryPath(bytes, new());

    public static void ReadsAlikeOnEveryPath(byte[] bytes, ReadOptions given)
    {
        using var scratch = new Scratch();
        string Outcome(ReadTuning tuning)
        {
            try
            {
                FileTable table = scratch.Open(bytes, options: given with { Tuning = tuning });
                return string.Join('\n', table.Rows()) + string.Join('\n', new BrokenRecordCheck(table).Results());
            }
            catch (TableException error) when (IsAboutInput(error))
            {
                return error.Id.ToString();
            }
        }

        string expected = Outcome(OneThread.Tuning with { UsesVectors = false });
        Same(expected, Outcome(OneThread.Tuning), "the vector path");
        Same(expected, Outcome(OneThread.Tuning with { BlockSize = 8 + (bytes.Length % 70) }), "small blocks");
        UnlessRefused(() =>
        {
            var options = new AuditOptions([.. Enum.GetValues<AuditCheck>().Except([AuditCheck.PseudoDuplicate])])
            {
                ProfilesFields = true,
            };
            FileTable table = scratch.Open(bytes, options: given with { Tuning = OneThread.Tuning });
            HtmlReport.Render([new TableAudit(table, options)]);
        });
    }

    /// <summary>A rewrite with no change gives the same bytes; a repair reads back as the input with the listed changes, and leaves nothing to repair.</summary>
    public static void RewritesFaithfully(byte[] bytes) => RewritesFaithfully(bytes, new());

    public static void RewritesFaithfully(byte[] bytes, ReadOptions given) =>
        UnlessRefused(() =>
        {
            using var scratch = new Scratch();
            ReadOptions options = given with { Tuning = OneThread.Tuning };
            FileTable table = scratch.Open(bytes, options: options);
            if (table.File.IsZip || table.File.IsGzip)
                return;
            new TableSaver(new Fix(table), new SaveTarget(scratch.PathOf("same.csv"), false)).Save();
            Same(
                Convert.ToHexString(bytes),
                Convert.ToHexString(File.ReadAllBytes(scratch.PathOf("same.csv"))),
                "an empty rewrite"
            );

            table = scratch.Reopen("t.csv", options);
            List<ReadRow> before = table.Rows();
            var changes = new List<Change>();
            Cleaning cleaning = Cleaning.Of(Enum.GetValues<SafeFix>()[..(3 + (bytes.Length & 1))], table) with
            {
                RemovesEmptyFields = (bytes.Length & 2) != 0,
            };
            var fix = new CleaningFix(table, cleaning);
            new TableSaver(fix, new SaveTarget(scratch.PathOf("out.csv"), false)).Save(changes.Add);

            FileTable written = scratch.Reopen(
                "out.csv",
                options with
                {
                    Encoding = table.Transcoder.Encoding,
                },
                new PreservingRenderer(fix, table, null).Layout
            );
            Same(Remarks(before), Remarks(written.Rows()), "the remarks");
            bool emptyLinesBecomeRecords =
                fix.DroppedFields.Length > 0 && written.Fields.Count == 1 && !table.Dialect.SplitsAtBlanks;
            IEnumerable<string> expected = before
                .Where(row => row.Kind <= RowKind.Header || (emptyLinesBecomeRecords && row.Kind == RowKind.EmptyLine))
                .Select(row => Changed(row, changes, fix.DroppedFields, written.Dialect))
                .OfType<string>();
            Same(
                string.Join('\n', expected),
                string.Join(
                    '\n',
                    written
                        .Rows()
                        .Where(row => row.Kind <= RowKind.Header)
                        .Select(row => Shown(row.Values, written.Dialect))
                ),
                "the repair"
            );
        });

    public static void ReadsArchiveWithMeta(byte[] meta) =>
        UnlessRefused(() =>
        {
            using var scratch = new Scratch();
            FileTable table = scratch.Open(
                Scratch.Zip(("meta.xml", meta), ("core.txt", Scratch.Bytes("a\tb,c\n1\t'x',\n2\t\"y\"\n"))),
                "t.zip",
                OneThread
            );
            new RecordImport(table, null, includesLine: true, names =>
                values =>
                    values.Length == names.Count ? "" : throw new InvalidOperationException("A value has no name.")
            ).Results();
        });

    /// <summary>A row's values after the listed changes, or null if it is removed.</summary>
    public static string[]? Apply(ReadRow row, List<Change> changes)
    {
        List<string> values = [.. row.Values];
        foreach (
            Change change in changes.Where(change =>
                change.Record == row.Record && change.Line == row.Line && change.Reason != FixOutput.EmptyFieldReason
            )
        )
        {
            if (change.After is null)
                return null;
            if (change.FieldNumber is not { } number)
                continue;
            if (change.Before is null)
            {
                values.Insert(number - 1, change.After);
            }
            else
            {
                values[number - 1] =
                    values[number - 1] == change.Before
                        ? change.After
                        : throw new InvalidOperationException("Before is not the value.");
            }
        }
        return [.. values];
    }

    private static string? Changed(ReadRow row, List<Change> changes, int[] dropped, Dialect written) =>
        Apply(row, changes) is { } values
            ? Shown([.. values.Where((_, field) => !dropped.Contains(field))], written)
            : null;

    /// <summary>A surplus value that is cleaned away leaves the delimiter that may end any record.</summary>
    private static string Shown(string[] values, Dialect dialect) =>
        dialect.EndsWithDelimiter && values.Length == dialect.FieldCount + 1 && values[^1] == ""
            ? Shown(values[..^1])
            : Shown(values);

    private static string Remarks(List<ReadRow> rows) =>
        string.Join(
            '\n',
            rows.SkipWhile(row => row.Kind != RowKind.Header)
                .Where(row => row.Kind == RowKind.Remark)
                .Select(row => Shown(row.Values))
        );

    private static string Shown(string[] values) => string.Join("¦", values.Select(Visible.Text));

    private static bool IsAboutInput(TableException error) =>
        error.Id
            is ErrorId.NotATable
                or ErrorId.BadArchive
                or ErrorId.AmbiguousEntry
                or ErrorId.RecordTooLarge
                or ErrorId.TooManyFields
                or ErrorId.HeaderNotFound;

    private static void UnlessRefused(Action work)
    {
        try
        {
            work();
        }
        catch (TableException error)
            when (IsAboutInput(error) || error.Id is ErrorId.CannotEncode or ErrorId.CannotQuote)
        {
            // A documented error is a good outcome.
        }
    }

    private static void Same(string expected, string actual, string what)
    {
        if (expected != actual)
            throw new InvalidOperationException($"Not the same for {what}.\nExpected:\n{expected}\nActual:\n{actual}");
    }
}
