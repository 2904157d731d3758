using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Transforms;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>A rewrite with no change gives the same bytes, and a repair reads back as the input with the listed changes.</summary>
internal sealed class RewriterTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds => Dialects.Seeds;

    public override TableException? Try(byte[] input) => Try(Dialects.TextOf(input), Dialects.OptionsOf(input));

    /// <param name="onChanged">Called if the repair changed something, and passed.</param>
    public static TableException? Try(byte[] bytes, ReadOptions given, Action? onChanged = null) =>
        UnlessRefused(
            scratch =>
            {
                ReadOptions options = given with { Tuning = OneThread.Tuning };
                FileTable table = scratch.Open(bytes, options: options);
                if (table.File.IsZip || table.File.IsGzip)
                    return;
                Same(Convert.ToHexString(bytes), Convert.ToHexString(SaveUnchanged(scratch, table)), "an empty rewrite");

                table = scratch.Reopen("t.csv", options);
                List<ReadRow> before = table.Rows();
                var changes = new List<Change>();
                Cleaning cleaning = Cleaning.Of(Enum.GetValues<SafeFix>()[..(3 + (bytes.Length & 1))], table) with
                {
                    RemovesEmptyFields = (bytes.Length & 2) != 0,
                };
                var fix = new CleaningFix(table, cleaning);
                Save(scratch, fix, "out.csv", changes.Add);

                RequireOnly(changes, before, scratch, fix, table, options);
                if (changes.Count > 0)
                    onChanged?.Invoke();
            },
            ErrorId.CannotEncode,
            ErrorId.CannotQuote
        );

    /// <summary>Requires that out.csv holds the rows as they were before, but for the changes.</summary>
    public static void RequireOnly(
        List<Change> changes,
        List<ReadRow> before,
        Scratch scratch,
        Fix fix,
        FileTable table,
        ReadOptions options
    )
    {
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
    }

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
            while (values.Count < number && change.Before is not null)
                values.Add("");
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

    /// <summary>Only a change can be impossible to write, so here that refusal is a fault.</summary>
    private static byte[] SaveUnchanged(Scratch scratch, Table table)
    {
        try
        {
            return Save(scratch, new Fix(table), "same.csv");
        }
        catch (TableException error) when (!IsAboutTable(error))
        {
            throw new InvalidOperationException("An empty rewrite was refused.", error);
        }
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
}
