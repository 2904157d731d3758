using DataCleaner.Audit;
using DataCleaner.Audit.Report;
using DataCleaner.Auditing;
using DataCleaner.Checks.Layout;
using DataCleaner.Formats.Delimited;

namespace DataCleaner.Tests;

/// <summary>The bytes give the same records on the vector and plain paths and in small blocks, and can be audited.</summary>
internal sealed class DialectTarget : FuzzTarget
{
    public override IEnumerable<byte[]> Seeds => Dialects.Seeds;

    public static TableException? Try(byte[] bytes, ReadOptions given) =>
        UnlessRefused(scratch =>
        {
            string Outcome(ReadTuning tuning)
            {
                try
                {
                    FileTable table = scratch.Open(bytes, options: given with { Tuning = tuning });
                    return string.Join('\n', table.Rows()) + string.Join('\n', new BrokenRecordQuery(table).Results());
                }
                catch (TableException error) when (IsAboutTable(error))
                {
                    return error.Id.ToString();
                }
            }

            string expected = Outcome(OneThread.Tuning with { UsesVectors = false });
            Same(expected, Outcome(OneThread.Tuning), "the vector path");
            Same(expected, Outcome(OneThread.Tuning with { BlockSize = 8 + (bytes.Length % 70) }), "small blocks");
            Audit(scratch.Open(bytes, options: given with { Tuning = OneThread.Tuning }));
        });

    public static void Audit(Table table)
    {
        var options = new AuditOptions([.. Enum.GetValues<AuditCheck>().Except([AuditCheck.PseudoDuplicate])])
        {
            ProfilesFields = true,
        };
        HtmlReport.Render([new TableAudit(table, options)]);
    }

    public override TableException? Try(byte[] input) => Try(Dialects.TextOf(input), Dialects.OptionsOf(input));
}
