using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>Checks a file that has just been written by reading it, before it replaces the destination.</summary>
internal sealed class ReadBack(string path, IRenderer renderer, IRunHost host) : SilentHost
{
    /// <summary>
    /// Whether <see cref="IsDetected"/> wrongly recognised the file as the output of some other program.
    /// </summary>
    private bool _seesMore;

    public override CancellationToken Cancellation => host.Cancellation;

    /// <summary>Whether a reader that knows the layout finds the rows and fields that were written.</summary>
    public bool HasShape(Shape written) =>
        Holds(
            renderer.Layout,
            table =>
            {
                var found = new Shape();
                table.Read(batch =>
                {
                    var shape = new Shape();
                    for (int row = 0; row < batch.RowCount; row++)
                    {
                        RowValues values = batch.Split(row);
                        for (int field = 0; field < values.Count; field++)
                            shape.AddField(values.End(field) - values.Start(field));
                        if (batch.Rows[row].Kind is RowKind.Remark or RowKind.Filler)
                            shape.MarkRemark();
                        shape.EndRow();
                    }
                    return () => found.Add(shape);
                });
                return table.Encoding.Bom.Length == renderer.Bom.Length && found.Checksum == written.Checksum;
            }
        );

    /// <summary>Whether detection arrives at the layout by itself.</summary>
    public bool IsDetected() =>
        Holds(
            null,
            table =>
            {
                Dialect meant = renderer.Layout.Dialect,
                    found = table.Dialect;
                bool splitsAlike = found.Splits ? found.Delimiter == meant.Delimiter : meant.FieldCount <= 1;
                _seesMore =
                    (found.Rule is not null && meant.Rule is null)
                    || (found.HeaderFit != meant.HeaderFit && meant.HeaderFit == HeaderFit.Exact)
                    || (found.HasEscapes && !meant.HasEscapes)
                    || (found.Quote != meant.Quote && meant.Quoting != Quoting.Single);
                return splitsAlike
                    && found.Quote == meant.Quote
                    && found.HasEscapes == meant.HasEscapes
                    && found.HeaderFit == meant.HeaderFit
                    && (found.Rule is null) == (meant.Rule is null)
                    && found.FieldCount == meant.FieldCount
                    && found.LoneCrEndsLines == meant.LoneCrEndsLines
                    && table.Layout.LinesAboveHeader == renderer.Layout.LinesAboveHeader;
            }
        );

    /// <summary>The options to read the file with, once <see cref="IsDetected"/> has failed.</summary>
    public string DetectionWarning(string destination)
    {
        Layout layout = renderer.Layout;
        Quoting? quoting =
            layout.Dialect.Quoting is Quoting.Single or Quoting.Backslash ? layout.Dialect.Quoting
            : _seesMore ? Quoting.Rfc4180
            : null;
        return $"'{destination}' may be misread if its format is left to be detected. Read it with Import-Table -Delimiter {Delimiters.NameOf(layout.Dialect.Delimiter)}"
            + (quoting is null ? "" : $" -Quoting {quoting}")
            + (renderer.ReadOptions.HasTallHeader ? $" -HeaderRowCount {renderer.ReadOptions.HeaderRowCount}" : "")
            + (renderer.ReadOptions.HasHeader ? $" -HeaderLine {layout.LinesAboveHeader + 1}." : ".");
    }

    public override void Progress(string activity, double fraction) =>
        host.Progress("Checking what was written", fraction);

    private bool Holds(Layout? layout, Func<FileTable, bool> test)
    {
        try
        {
            using var table = new FileTable(path, SourceFile.Open(path, null), renderer.ReadOptions, this, layout);
            return test(table);
        }
        catch (TableException error) when (error.Id != ErrorId.ReadFailed)
        {
            return false;
        }
    }
}
