using DataCleaner.Checks.Duplicates;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "SimilarRecord")]
[OutputType(typeof(SimilarRecord), typeof(PSObject))]
public sealed partial class FindSimilarRecordCommand
    : TableCmdlet,
        IComparedFieldParameters,
        IEmptinessParameters,
        IKeyParameter
{
    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; } = Evidence.LeastToReport;

    [Parameter]
    public SwitchParameter AsTable { get; set; }

    protected override void Process(Table table) =>
        Run(
            new SimilarRecordQuery(
                table,
                FieldChoice.Of(Field),
                FieldChoice.Of(ExcludeField),
                this.ToEmptiness(),
                FieldChoice.Of(Key)
            )
            {
                MinConfidence = MinConfidence,
                EmitWithValues = AsTable ? WriterOfRows(table.Fields) : null,
            }
        );

    /// <summary>Puts a record's values between its group, which a reviewer reads, and what Merge-Record finds it by.</summary>
    private Action<SimilarRecord, string[]> WriterOfRows(FieldList fields)
    {
        string[] before = ["Group", "Confidence", "Reason"],
            after = ["Path", "Record", "Fingerprint"],
            reserved = [.. before, .. after, "Decision"];

        // A field of the table with a name that Merge-Record looks for gets a suffix.
        IEnumerable<string> own = new FieldList([.. reserved, .. fields.Names]).Names.Skip(reserved.Length);
        Func<object?[], object> makeRow = RecordObjects.For([.. before, .. own, .. after]);
        return (found, values) =>
            WriteObject(
                makeRow([
                    found.Group,
                    found.Confidence,
                    found.Reason,
                    .. fields.All().Select(field => values.ElementAtOrDefault(field) ?? ""),
                    found.Path,
                    found.Record,
                    found.Fingerprint,
                ])
            );
    }
}
